import { listen } from './app.js';

const url = await (await listen(Number(process.env.PORT ?? 3000))).getUrl();
console.log(`Try:\n  curl ${url}/books/1\n  curl -H 'x-role: staff' ${url}/books/journal`);
