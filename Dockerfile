# The image that Speckle Automate runs. It supplies the command, from manifest.json.
FROM node:20-slim AS build
WORKDIR /loadpath
COPY . .
RUN npm ci --no-audit --no-fund && npm prune --omit=dev --ignore-scripts

FROM node:20-slim
WORKDIR /loadpath
COPY --from=build /loadpath/package.json ./
COPY --from=build /loadpath/node_modules node_modules
COPY --from=build /loadpath/dist dist
# Node's own limit can be well under the memory that manifest.json asks for. A larger nursery speeds up design.
ENV NODE_OPTIONS="--max-old-space-size=4096 --max-semi-space-size=64"
USER node
CMD ["node", "/loadpath/dist/app/cli/loadpath.cjs", "--help"]
