using System.Text.Json.Nodes;

namespace ScoringService.Api.Tests;

[Collection(Services.Collection)]
public class OpenApiTests(Services services)
{
    /// <summary>Every operation, with its path filled in.</summary>
    public static async Task<List<(HttpMethod Method, string Path, JsonNode Operation)>> OperationsAsync(
        HttpClient client
    ) =>
        [
            .. from path in (await client.Get("swagger/v1/swagger.json")).Json["paths"]!.AsObject()
            from method in path.Value!.AsObject()
            select (
                HttpMethod.Parse(method.Key),
                path.Key.Replace("{edrpou}", "12345678").Replace("{year}", "2025").Replace("{id}", "none"),
                method.Value!
            ),
        ];

    [Fact]
    public async Task The_committed_document_is_up_to_date()
    {
        var (path, served) = (
            Repository.PathTo("openapi.yaml"),
            (await services.Stateless.Get("swagger/v1/swagger.yaml")).Expect(200).Text.ReplaceLineEndings("\n") + "\n"
        );
        if (Environment.GetEnvironmentVariable("SCORING_UPDATE_OPENAPI") == "1")
            await File.WriteAllTextAsync(path, served);
        Assert.True(
            served == await File.ReadAllTextAsync(path),
            "openapi.yaml is out of date. Run: SCORING_UPDATE_OPENAPI=1 ./test.sh"
        );
    }

    [Fact]
    public async Task Every_operation_parameter_and_field_is_described()
    {
        List<string> bare = [];
        foreach (var (method, path, operation) in await OperationsAsync(services.Stateless))
        {
            bare.AddRange(
                "summary description"
                    .Split(' ')
                    .Where(part => string.IsNullOrWhiteSpace(operation.Text(part)))
                    .Select(part => $"{method} {path} {part}")
            );
            bare.AddRange(
                (operation["parameters"]?.AsArray() ?? [])
                    .Where(parameter => parameter.Text("description") is null)
                    .Select(parameter => $"{path}?{parameter.Text("name")}")
            );
        }

        foreach (
            var (name, schema) in (await services.Stateless.Get("swagger/v1/swagger.json"))
                .Json.At("components.schemas")!
                .AsObject()
        )
        {
            bare.AddRange(
                (schema!["properties"]?.AsObject() ?? [])
                    .Where(field => field.Value.Text("description") is null)
                    .Select(field => $"{name}.{field.Key}")
            );
            Assert.True(schema["enum"] is null || schema.Text("type") == "string", $"{name} is not a string enum.");
        }

        Assert.Empty(bare);
    }

    [Fact]
    public async Task Every_example_runs()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        (await service.Client.Post("v1/imports", Repository.Sample("walkthrough/book.csv"))).Expect(201);
        (await service.Client.Post("v1/outcomes", Repository.Sample("walkthrough/outcomes.csv"))).Expect(200);

        // Making a key closes the service, so it comes last.
        var examples = (await OperationsAsync(service.Client))
            .OrderBy(entry => entry.Path == "/v1/keys")
            .SelectMany(entry =>
                (entry.Operation.At("requestBody.content.application/json.examples")?.AsObject() ?? []).Select(
                    example => (entry.Method, entry.Path, example.Key, Body: example.Value.Text("value")!)
                )
            )
            .ToList();
        Assert.Equal(
            ["fullForm", "microForm", "namedItems", "failingFirm"],
            examples.Where(example => example.Path == "/v1/scores").Select(example => example.Key)
        );
        foreach (var (method, path, name, body) in examples)
        {
            var answer = await service.Client.Call(method, path, new StringContent(body));
            Assert.True(answer.Status is 200 or 201 && !answer.Text.Contains("controlSum"), $"{name}: {answer.Text}");
        }
    }
}
