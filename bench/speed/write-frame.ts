// Usage: write-frame.ts FOLDER STOREYS BAYS_X BAYS_Y
import { writeLargeBuilding } from '../large-building.js';

const [storeys, baysX, baysY] = process.argv.slice(3).map(Number);
console.log(JSON.stringify(writeLargeBuilding(process.argv[2], { storeys, baysX, baysY })));
