// Usage: write-frame.ts FOLDER STOREYS BAYS_X BAYS_Y [BAY_MM [walls]]
import { writeLargeBuilding } from '../large-building.js';

const [storeys, baysX, baysY, bay] = process.argv.slice(3).map(Number);
const hasWalls = process.argv[7] === 'walls';
console.log(JSON.stringify(writeLargeBuilding(process.argv[2], { storeys, baysX, baysY, bay, hasWalls })));
