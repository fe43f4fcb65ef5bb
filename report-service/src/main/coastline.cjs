// Writes the dashboard's coastline from the npm package world-atlas 2.0.2 (ISC licence, Michael
// Bostock), which redistributes Natural Earth's public-domain 1:50m land.
//
//   npm install --no-save world-atlas@2.0.2 topojson-client
//   node coastline.cjs > resources/META-INF/resources/assets/coastline.json
//
// Each ring is a list of steps east and north, in hundredths of a degree, starting from 0, 0. A ring
// that crosses the antimeridian carries on past 180 degrees, so that it can be drawn flat.
const { feature } = require("topojson-client");
const world = require("world-atlas/land-50m.json");

/** @param {[number, number][]} ring */
function steps(ring) {
  let [x, y] = [0, 0];
  return ring.flatMap(([lon, lat]) => {
    const east = Math.round(lon * 100) - x;
    const step = [east - 36000 * Math.round(east / 36000), Math.round(lat * 100) - y];
    [x, y] = [x + step[0], y + step[1]];
    return step;
  });
}

const polygons = feature(world, world.objects.land).features[0].geometry.coordinates;
const shores = polygons.map((rings) => rings.reduce((a, b) => (b.length > a.length ? b : a)));
console.log(JSON.stringify(shores.map(steps)));
