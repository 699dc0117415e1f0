using System.Text.Json;

namespace ScoringService.Api.Tests.Decisions;

/// <summary>A key, and a client that sends it.</summary>
internal sealed record Holder(HttpClient Client, string Id, string Secret);

internal static class DecisionCalls
{
    public static async Task<Holder> NewKey(
        this Service service,
        HttpClient maker,
        string name,
        string scopes,
        bool mayApprove = false
    )
    {
        var body = JsonSerializer.Serialize(
            new
            {
                name,
                scopes = scopes.Split(' '),
                mayApprove,
            }
        );
        var made = await maker.Post("v1/keys", body).Json(201);
        return new Holder(service.ClientWith(("X-Api-Key", made.Text("key")!)), made.Text("id")!, made.Text("key")!);
    }

    /// <summary>As the first administrator would set them up.</summary>
    public static async Task<(Holder Admin, Holder Analyst, Holder Approver)> Staff(this Service service)
    {
        var admin = await service.NewKey(service.Client, "admin", "score read write admin");
        return (
            admin,
            await service.NewKey(admin.Client, "Olena", "read write"),
            await service.NewKey(admin.Client, "Taras", "read", mayApprove: true)
        );
    }

    public static Task<Answer> Propose(
        this HttpClient client,
        string firm,
        string grade,
        string? until = null,
        string reason = "A fire"
    ) =>
        client.Post(
            $"v1/enterprises/{firm}/overrides",
            JsonSerializer.Serialize(
                new
                {
                    grade,
                    reason,
                    until,
                }
            )
        );

    /// <summary>Gives the override's path.</summary>
    public static async Task<string> Proposed(
        this HttpClient client,
        string firm,
        string grade,
        string? until = null,
        string reason = "A fire"
    ) => "v1/overrides/" + (await client.Propose(firm, grade, until, reason).Json(201)).Text("id");

    public static Task<Answer> Decide(
        this HttpClient client,
        string path,
        bool approved = true,
        string? comment = null
    ) => client.Post($"{path}/decision", JsonSerializer.Serialize(new { approved, comment }));

    public static Task<Answer> AskToWithdraw(this HttpClient client, string path) =>
        client.Post($"{path}/withdrawal", """{"reason": "Rebuilt"}""");

    /// <summary>In the open mode.</summary>
    public static async Task<string> Overridden(
        this HttpClient client,
        string firm,
        string grade,
        string? until = null,
        string reason = "A fire"
    )
    {
        var path = await client.Proposed(firm, grade, until, reason);
        (await client.Decide(path)).Expect(200);
        return path;
    }

    public static async Task<string?> StatusOf(this HttpClient client, string path) =>
        (await client.Get(path).Json()).Text("status");

    /// <summary>The model's grade and the final one.</summary>
    public static async Task<string> GradesOf(this HttpClient client, string firm)
    {
        var current = await client.Get($"v1/enterprises/{firm}/current").Json();
        return $"{current.Text("rating.grade")} {current.Text("rating.finalGrade")}";
    }
}
