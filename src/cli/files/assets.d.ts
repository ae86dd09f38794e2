/** The build makes a data address of the file. */
declare module '*?inline' {
  const address: string;
  export default address;
}
