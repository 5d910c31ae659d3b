// Bounce ships no declarations. These are the parts that this package calls.
declare module '@hapi/bounce' {
  const Bounce: Record<'isBoom' | 'isError' | 'isSystem', (reason: unknown) => boolean>;
  export default Bounce;
}
