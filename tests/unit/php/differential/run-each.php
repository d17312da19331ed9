<?php
// Reads a JSON list of programs and prints what each puts out as a line of JSON. Each runs in its own process.
const NL = "\n";
error_reporting(0);
date_default_timezone_set('UTC');
mb_substitute_character(0xfffd);

foreach (json_decode(stream_get_contents(STDIN)) as $__program) {
    if (pcntl_fork() > 0) {
        pcntl_wait($__status);
        continue;
    }
    ob_start(function ($output) {
        $failed = (error_get_last()['type'] ?? 0) & (E_ERROR | E_PARSE | E_COMPILE_ERROR);
        $text = mb_convert_encoding($output . ($failed ? '[failed]' : ''), 'UTF-8', 'UTF-8');
        return json_encode($text, JSON_UNESCAPED_UNICODE) . "\n";
    });
    eval($__program);
    exit;
}
