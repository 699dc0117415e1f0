using System.Text.Json.Nodes;
using ScoringService.Api.Tests.Workspace;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests.Appraisals;

internal static class CreditCalls
{
    public const string Approve = """{"approved": true, "comment": "Agreed"}""";
    public const string Leverage = """ "covenants": [{"metric": "netDebtToEbitda", "max": 3}] """;

    /// <summary>A request for a loan that the sound applicant can bear, with some more fields.</summary>
    public static string Request(params string[] more) =>
        $$"""
            {"facilities": [{"amount": 500, "ratePercent": 18, "termMonths": 36}],
             {{string.Concat(more.Select(fields => fields + ","))}} "conclusion": "Lend <b>it</b>."}
            """;

    public static Task<Answer> Send(this HttpClient client, int firm, params string[] more) =>
        client.Post($"v1/enterprises/{Firms.Code(firm)}/appraisals", Request(more));

    /// <summary>Gives its id.</summary>
    public static async Task<string> Approved(this HttpClient client, int firm, params string[] more)
    {
        var id = (await client.Send(firm, more).Json(201)).Text("id")!;
        (await client.Post($"v1/appraisals/{id}/decision", Approve)).Expect(200);
        return id;
    }

    public static async Task<List<JsonNode>> Covenants(this HttpClient client, int firm) =>
        (await client.Get($"v1/enterprises/{Firms.Code(firm)}/covenants").Json()).List("items");

    /// <summary>The sound applicant's next interim. Its trailing EBITDA is 2,400 less the extra costs.</summary>
    public static Statement Interim(int firm, int year, int months, decimal debt = 2000, decimal extraCosts = 0)
    {
        static Section Income(decimal costs) =>
            Section.Of([
                ("2000", 5000),
                ("2050", 4500 + costs),
                ("2090", 500 - costs),
                ("2190", 500 - costs),
                ("2290", 500 - costs),
                ("2350", 500 - costs),
                ("2515", 100),
            ]);

        return Applicants.Sound(firm) with
        {
            Year = year,
            Months = months,
            End = Section.Of([
                ("1010", 4000 + debt),
                ("1095", 4000 + debt),
                ("1100", 3500),
                ("1165", 500),
                ("1195", 4000),
                ("1300", 8000 + debt),
                ("1400", 5000),
                ("1495", 5000),
                ("1510", debt),
                ("1595", debt),
                ("1615", 3000),
                ("1695", 3000),
            ]),
            Income = Income(extraCosts),
            PreviousIncome = Income(0),
        };
    }
}
