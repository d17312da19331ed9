# Prints "where value" for what R's own functions make of the cases in the given CSV file.
raw <- read.csv(commandArgs(TRUE)[1])
raw[raw == -9 | raw == -1] <- NA
items <- c("a", "b", "c")
say <- function(where, ...) {
  values <- c(...)
  cat(sprintf("%s.%s %.17g\n", where, sub("[.].*", "", names(values)), values), sep = "")
}
cell <- function(where, matrix) {
  cat(sprintf("%s.%d.%d %.17g\n", where, row(matrix) - 1, col(matrix) - 1, matrix), sep = "")
}
describe <- function(where, x) {
  x <- na.omit(x)
  q <- unname(quantile(x))
  ci <- t.test(x)$conf.int
  say(where, min = q[1], q1 = q[2], median = q[3], q3 = q[4], max = q[5], mean = mean(x), sd = sd(x),
      ciLow = ci[1], ciHigh = ci[2], n = length(x))
}
alpha <- function(m) ncol(m) / (ncol(m) - 1) * (1 - sum(diag(m)) / sum(m))

counts <- table(raw$a)
for (i in seq_along(counts)) {
  test <- prop.test(counts[[i]], sum(counts))
  say(paste0("counts.rows.", i - 1), n = counts[[i]], ciLow = test$conf.int[1], ciHigh = test$conf.int[2])
}
crossed <- table(raw$a, raw$region)
cell("crossed.counts", crossed)
cell("crossed.pRows", prop.table(crossed, 1))
cell("crossed.pCols", prop.table(crossed, 2))
test <- suppressWarnings(chisq.test(crossed, correct = FALSE))
say("chisq", chi2 = test$statistic, df = test$parameter, p = test$p.value, minExpected = min(test$expected),
    cramersV = sqrt(test$statistic / sum(crossed) / (min(dim(crossed)) - 1)))
for (g in 1:3) describe(paste0("grouped.groups.", g - 1), raw$income[which(raw$region == g)])

fit <- lm(income ~ factor(region), raw)
table <- anova(fit)
say("anova", f = table$F[1], p = table$Pr[1], ssBetween = table$Sum[1], ssWithin = table$Sum[2],
    r2 = summary(fit)$r.squared, adjR2 = summary(fit)$adj.r.squared)
two <- na.omit(raw[c("income", "owner")])
for (variant in c("welch", "student")) {
  test <- t.test(income ~ owner, two, var.equal = variant == "student")
  say(paste0("ttest.", variant), t = test$statistic, df = test$parameter, p = test$p.value, se = test$stderr,
      ciLow = test$conf.int[1], ciHigh = test$conf.int[2])
}
table <- anova(lm(abs(income - ave(income, owner, FUN = median)) ~ factor(owner), two))
say("ttest.levene", f = table$F[1], p = table$Pr[1])

for (missing in c("listwise", "pairwise")) {
  take <- function(...) if (missing == "listwise") na.omit(raw[c(items, ...)]) else raw[c(items, ...)]
  at <- function(...) paste0(missing, ".", ...)

  d <- take()
  for (i in 1:3) describe(at("metrics.items.", i - 1), d[[i]])
  cell(at("counts.p"), t(sapply(d, function(x) prop.table(table(factor(x, 1:5))))))
  d$c <- 6 - d$c
  covariances <- cov(d, use = "pairwise")
  say(at("index"), alphaRaw = alpha(covariances), alphaStd = alpha(cov2cor(covariances)))
  describe(at("index.stats"), rowMeans(d, na.rm = TRUE))

  d <- take("region")
  by_region <- function(f) t(sapply(d[items], function(x) tapply(x, d$region, f, na.rm = TRUE)))
  cell(at("profile.mean"), by_region(mean))
  cell(at("profile.sd"), by_region(sd))
  cell(at("focus.p"), by_region(function(x, ...) mean(x >= 4, ...)))

  d <- take("income")
  high <- d$income >= median(d$income, na.rm = TRUE)
  cell(at("split.counts"), t(sapply(d[items], function(x) tapply(x == 1, high, sum, na.rm = TRUE))))
  for (method in c("pearson", "spearman")) {
    cell(at(method, "Matrix.r"), cor(take(), use = "pairwise", method = method))
    tests <- lapply(d[items], cor.test, d$income, method = method, exact = FALSE)
    adjusted <- p.adjust(sapply(tests, `[[`, "p.value"), "BH")
    for (i in 1:3) {
      say(at(method, ".items.", i - 1), r = tests[[i]]$estimate, p = tests[[i]]$p.value, pFdr = adjusted[i],
          ciLow = tests[[i]]$conf.int[1], ciHigh = tests[[i]]$conf.int[2])
    }
  }
}
