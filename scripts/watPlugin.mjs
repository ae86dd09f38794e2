import { compile } from 'watr';

/** Importing a `.wat` file gives the bytes of the WebAssembly module that it describes. */
export const wat = () => ({
  name: 'wat',
  transform: {
    filter: { id: /\.wat$/ },
    handler: (text) => ({ code: `export default Uint8Array.of(${compile(text)});`, moduleType: 'js', map: null }),
  },
});
