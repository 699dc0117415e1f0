using System.Text.Json.Nodes;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests.Risks;

internal static class RiskCalls
{
    public static readonly string[] Figures =
    [
        "loans",
        "borrowers",
        "exposure",
        "exposureAtDefault",
        "unsecured",
        "expectedLoss",
    ];

    public static decimal Amount(this JsonNode? node, string path) => (decimal)node.At(path)!;

    public static List<string?> Codes(this JsonNode answer, string list) =>
        answer[list] is null ? [] : answer.List(list).ConvertAll(entry => entry.Text("code"));

    public static async Task Upload(this HttpClient client, string book, DateOnly date, params PlainLoan[] loans)
    {
        var answer = await PlainBook.UploadAsync(client, book, date, loans);
        answer.Expect(answer.Status == 201 ? 201 : 200);
    }

    /// <summary>A made-up statement of this grade, which inherits nothing.</summary>
    public static Statement Graded(int year, string grade) =>
        Firms
            .Many(5000, year)
            .Select(statement => statement with { Start = statement.End })
            .First(statement => $"{Scores.Of(statement, [], ModelCatalog.BuiltIn.Rater).Grading.Grade}" == grade);

    /// <summary>Stores one under a firm's code, and gives the code.</summary>
    public static async Task<string> StoreGraded(this HttpClient client, int firm, int year, string grade)
    {
        var stored = await client.Store(Graded(year, grade) with { Edrpou = Firms.Code(firm) });
        Assert.Equal(grade, stored.Json.Text("rating.grade"));
        return $"{Firms.Code(firm)}";
    }
}
