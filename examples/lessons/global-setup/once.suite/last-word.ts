export default function sayLastWord(): void {
  console.log('globalTeardown ran');
}
