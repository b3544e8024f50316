# A Packfront worker. Build it from the root of the checkout:
#   docker build --file examples/worker.Dockerfile --tag packfront .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY .editorconfig global.json Directory.*.props README.md ./
COPY src src
RUN dotnet publish src/Packfront.Cli -c Release -o /packfront

FROM mcr.microsoft.com/dotnet/runtime:10.0
COPY --from=build /packfront /packfront
USER $APP_UID
ENTRYPOINT ["/packfront/Packfront.Cli", "worker"]
