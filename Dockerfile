FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY global.json .editorconfig Directory.Build.props Directory.Packages.props ./
COPY samples/ samples/
COPY src/ src/
# The build sees no .git, so the release learns its commit from this.
ARG COMMIT=
RUN dotnet publish src/ScoringService.Api --configuration Release --output /app -p:UseAppHost=false -p:SourceRevisionId=$COMMIT

FROM mcr.microsoft.com/dotnet/aspnet:10.0
WORKDIR /app
COPY --from=build /app ./
# For SQLite, when no connection string is given.
RUN install -d -o $APP_UID /data
ENV Storage__Directory=/data
VOLUME /data
USER $APP_UID
EXPOSE 8080
HEALTHCHECK --interval=15s --timeout=8s --start-period=30s CMD ["dotnet", "ScoringService.Api.dll", "probe", "http://localhost:8080/health/ready"]
ENTRYPOINT ["dotnet", "ScoringService.Api.dll"]
