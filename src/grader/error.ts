/** Nothing could be graded. The message is ready to print. */
export class GradeError extends Error {}
