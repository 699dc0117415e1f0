using System.Text.Json.Nodes;

namespace ScoringService.Api.Tests;

public class OpenApiTests(Services services) : IClassFixture<Services>
{
    private const string Document = "swagger/v1/swagger.json";

    /// <summary>Every operation, with its path filled in.</summary>
    public static async Task<List<(HttpMethod Method, string Path, JsonNode Operation)>> OperationsAsync(
        HttpClient client
    )
    {
        var document = await client.Get(Document).Json();
        List<(HttpMethod, string, JsonNode)> operations = [];
        foreach (var (template, methods) in document["paths"]!.AsObject())
        {
            var path = template
                .Replace("{edrpou}", "12345678")
                .Replace("appraisals/{id}", "appraisals/1")
                .Replace("{year}/{months}", "2026/6")
                .Replace("{year}", "2025")
                .Replace("overrides/{id}", "overrides/1")
                .Replace("{id}", "none");
            foreach (var (method, operation) in methods!.AsObject())
                operations.Add((HttpMethod.Parse(method), path, operation!));
        }

        return operations;
    }

    [Fact]
    public async Task The_committed_document_is_up_to_date()
    {
        var path = Repository.PathTo("openapi.yaml");
        var answer = await services.Stateless.Get("swagger/v1/swagger.yaml");
        var served = answer.Expect(200).Text.ReplaceLineEndings("\n") + "\n";
        if (Environment.GetEnvironmentVariable("SCORING_UPDATE_OPENAPI") == "1")
            await File.WriteAllTextAsync(path, served);
        Assert.True(
            served == await File.ReadAllTextAsync(path),
            "openapi.yaml is out of date. Run: SCORING_UPDATE_OPENAPI=1 ./test.sh"
        );
    }

    [Fact]
    public async Task Every_operation_and_parameter_is_described()
    {
        foreach (var (method, path, operation) in await OperationsAsync(services.Stateless))
        {
            Assert.False(string.IsNullOrWhiteSpace(operation.Text("summary")), $"{method} {path} summary");
            Assert.False(string.IsNullOrWhiteSpace(operation.Text("description")), $"{method} {path} description");
            foreach (var parameter in operation["parameters"]?.AsArray() ?? [])
                Assert.True(parameter.Text("description") is not null, $"{path}?{parameter.Text("name")}");
        }
    }

    [Fact]
    public async Task Every_field_is_described_and_every_enum_is_of_strings()
    {
        var document = await services.Stateless.Get(Document).Json();
        foreach (var (name, schema) in document.At("components.schemas")!.AsObject())
        {
            foreach (var (field, definition) in schema!["properties"]?.AsObject() ?? [])
                Assert.True(definition.Text("description") is not null, $"{name}.{field}");
            Assert.True(schema["enum"] is null || schema.Text("type") == "string", $"{name} is not a string enum.");
        }
    }

    [Fact]
    public async Task Tags_and_locations_are_described_and_every_upload_links_to_a_sample()
    {
        var document = await services.Stateless.Get(Document).Json();
        var evaluation = document["paths"]!["/v1/enterprises/{edrpou}/evaluations/{year}"];
        Assert.NotNull(evaluation.At("put.responses.201.headers.Location"));
        Assert.NotNull(evaluation.At("get.responses.304.headers.ETag"));
        Assert.Equal("If-None-Match", evaluation.List("get.parameters")[^1].Text("name"));

        var uploads = (await OperationsAsync(services.Stateless)).FindAll(route =>
            route.Operation.At("requestBody.content.multipart/form-data") is not null
            && Examples(route.Operation).Count == 0
        );
        Assert.NotEmpty(uploads);
        Assert.All(uploads, route => Assert.Contains("](../samples/", route.Operation.Text("description")));
        (await services.Stateless.Get("samples/full-form.json")).IsProblem(404);
    }

    /// <summary>A generator gives each operation one kind of body and one of answer, and prefers JSON.</summary>
    [Fact]
    public async Task A_generated_client_has_routes_for_a_books_file_and_a_workbook_and_types_for_the_export()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        var client = service.Client;
        var document = await client.Get(Document).Json();
        var paths = document["paths"]!;
        Assert.Null(paths["/v1/books/{id}/file"].At("put.requestBody.content")!["application/json"]);
        Assert.Single(paths["/v1/portfolio/workbook"].At("get.responses.200.content")!.AsObject());
        Assert.NotNull(paths["/v1/evaluations"].At("get.responses.200.headers.Next-Changed-Since"));

        (await client.Post("v1/imports", Firms.Many(2).ToNdjson())).Expect(201);
        (await client.Call(HttpMethod.Delete, Calls.PathOf(Firms.Generate(2)))).Expect(204);
        var list = Form([("loans.csv", $"edrpou,exposure\n{Firms.Code(1)},250\n".Utf8())]);
        var book = (await client.Call(HttpMethod.Put, "v1/books/кредити/file", list)).Expect(201);
        Assert.Equal(250, (await client.Get(book.Response.Headers.Location!.ToString()).Json()).Number("exposure"));
        var workbook = (await client.Get("v1/portfolio/workbook?book=кредити")).Expect(200);
        Assert.NotEmpty(new ClosedXML.Excel.XLWorkbook(new MemoryStream(workbook.Bytes)).Worksheets);

        var lines = (await client.Get("v1/evaluations?changedSince=2020-01-01")).Lines.ToList();
        Assert.Equal(2, lines.Count);
        foreach (var (line, type) in lines.Zip(["StoredEvaluation", "WithdrawnYear"]))
        {
            var fields = document.At($"components.schemas.{type}.properties")!.AsObject();
            Assert.All(line.AsObject(), field => Assert.Contains(field.Key, fields));
        }
    }

    [Fact]
    public async Task Every_example_runs()
    {
        await using var service = await services.StartAsync(Engine.Sqlite);
        (await service.Client.Post("v1/imports", Repository.Sample("walkthrough/book.csv"))).Expect(201);
        (await service.Client.Post("v1/outcomes", Repository.Sample("walkthrough/outcomes.csv"))).Expect(200);
        var operations = await OperationsAsync(service.Client);
        var score = operations.Single(route => route.Path == "/v1/scores").Operation;
        Assert.Equal(["fullForm", "microForm", "namedItems", "failingFirm"], Examples(score).Select(pair => pair.Key));

        // Making a key closes the service, so it comes last.
        foreach (var (method, path, operation) in operations.OrderBy(route => route.Path == "/v1/keys"))
        {
            foreach (var (name, example) in Examples(operation))
            {
                var answer = await service.Client.Call(method, path, new StringContent(example.Text("value")!));
                Assert.True(answer.Status is 200 or 201, $"{name}: {answer.Text}");
                Assert.DoesNotContain("controlSum", answer.Text);
                if (path == "/v1/keys" && name == "admin")
                    service.Client.DefaultRequestHeaders.Add("X-Api-Key", answer.Json.Text("key"));
            }
        }
    }

    private static JsonObject Examples(JsonNode operation) =>
        operation.At("requestBody.content.application/json.examples")?.AsObject() ?? [];
}
