using System.Text.Json;

namespace ScoringService.Benchmarks.Soak;

/// <summary>
/// An analyst proposes overrides and stores appraisals. Two approvers decide each at once, through different replicas,
/// and only one of them may succeed.
/// </summary>
internal sealed class Decisions(Cluster cluster, SoakClock clock, Ledger ledger)
{
    private static readonly string[] Proposal = ["edrpou", "grade", "downgrade", "reason", "until", "createdAt"];

    public Task RunAsync() =>
        Task.WhenAll(
            clock.RepeatAsync(clock.Scaled(5), OverrideAsync),
            clock.RepeatAsync(clock.Scaled(5), AppraiseAsync)
        );

    private static string FirmOf(int round) => $"v1/enterprises/{Firms.Code(round % Corrections.FirmCount + 1)}";

    private static Answer OnlySuccess(Answer[] answers)
    {
        var winner = Array.FindIndex(answers, answer => answer.Status == 200);
        var isOnce =
            winner >= 0
            && answers[winner].Json.Text("decision.comment") == $"Approver {winner}"
            && answers[1 - winner].Json.Text("code") == "alreadyDecided";
        return isOnce
            ? answers[winner]
            : throw new InvalidOperationException($"Not decided exactly once: {answers[0].Text} and {answers[1].Text}");
    }

    private async Task OverrideAsync(int round)
    {
        // It is refused when the model gives that grade just now, or gives none to raise.
        var request = JsonSerializer.Serialize(new { grade = $"{"DCEBA"[round % 5]}", reason = $"Override {round}" });
        var proposed = await cluster.WriteOnceAsync(
            round % 2,
            HttpMethod.Post,
            FirmOf(round) + "/overrides",
            request,
            400
        );
        if (proposed.Status == 400)
            return;

        var path = $"v1/overrides/{proposed.Expect(201).Json.Text("id")}";
        ledger.Add(Ledger.Overrides, Reading.Fields(path, proposed, Proposal));

        // A pending upgrade lapses if a correction lowers the model's grade, and then takes no decision.
        var answers = await RaceAsync(path, round);
        var isRefused = answers.All(answer => answer.Status == 409);
        if (isRefused && (await cluster.ReadAsync(round % 2, path)).Json.Text("status") == "lapsed")
            return;

        // Its status is today's, so only the terms and the decision must stay.
        ledger.Add(Ledger.OverrideDecisions, Reading.Fields(path, OnlySuccess(answers), [.. Proposal, "decision"]));
    }

    private async Task AppraiseAsync(int round)
    {
        var request = $$"""
            {"facilities": [{"amount": {{100 + round}}, "ratePercent": 18, "termMonths": 36, "repayment": "annuity"}],
             "covenants": [{"metric": "currentRatio", "min": 1}], "conclusion": "Appraisal {{round}}"}
            """;
        var stored = await cluster.WriteOnceAsync(round % 2, HttpMethod.Post, FirmOf(round) + "/appraisals", request);
        var path = $"v1/appraisals/{stored.Expect(201).Json.Text("id")}";
        var fields = stored.Json.AsObject().Select(field => field.Key).Except(["status"]);
        ledger.Add(Ledger.Appraisals, Reading.Fields(path, stored, [.. fields]));

        var decided = OnlySuccess(await RaceAsync(path, round));
        var memo = (await cluster.ReadAsync(round % 2, path + "/memo")).Expect(200);
        ledger.Add(Ledger.AppraisalDecisions, Reading.Whole(path, decided), Reading.Whole(path + "/memo", memo));
    }

    /// <summary>A decision can be resent with no Idempotency-Key, since its repeat is a success.</summary>
    private Task<Answer[]> RaceAsync(string path, int round)
    {
        Task<Answer> SendAsync(string key, int approver)
        {
            var decision = new { approved = approver == 0 || round % 3 != 0, comment = $"Approver {approver}" };
            var body = JsonSerializer.SerializeToUtf8Bytes(decision);
            return cluster.InsistAsync(
                (round + approver) % 2,
                api =>
                    api.Call(HttpMethod.Post, path + "/decision", new ByteArrayContent(body), (Cluster.KeyHeader, key)),
                allowed: 409
            );
        }

        return Task.WhenAll(cluster.Approvers.Select(SendAsync));
    }
}
