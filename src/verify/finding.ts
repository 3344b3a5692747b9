/** One thing that is wrong, told so that an author can put it right. */
export interface Finding {
  /** The lesson that shows the code, and its line that does so. */
  lesson?: { slug: string; file: string; line: number };
  /** Where the trouble is: in an example, or in the lesson itself. */
  file: string;
  line: number;
  cause: string;
  remedy: string;
}
