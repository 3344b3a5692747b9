/** Stands in for a build server that ends the job without warning. */
export default function endSuddenly(): never {
  console.log('The process ends here');
  process.exit(9);
}
