/** Where cases come from: a study's interviews, its latest dry run, or a data file. They never mix. */
export interface Source {
  kind: 'study' | 'simulated' | 'file';
  /** Of the study or the file. */
  id: string;
}
