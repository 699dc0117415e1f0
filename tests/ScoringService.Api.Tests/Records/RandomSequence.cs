using System.Security.Cryptography;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests.Records;

/// <summary>Random writes to three firms of its own, each checked against <see cref="StoreModel"/>.</summary>
/// <param name="seed">Decides the firms and the writes.</param>
/// <param name="replicas">They rate with different models, so each has work for the other's rescore.</param>
/// <param name="doomed">Commits one record at a time, and fails at <see cref="StoreModel.FatalFirm"/>.</param>
/// <param name="follower">Reads the grade changes of all the sequences, as they run side by side.</param>
internal sealed class RandomSequence(int seed, HttpClient[] replicas, HttpClient doomed, GradeFollower follower)
{
    private const int Steps = 10;

    private static readonly int[] AllFirms = [1, 2, 3];

    // In the last, an interim reads the opening balance that its last full year may inherit.
    private static readonly Period[][] Calendars =
    [
        [new(2021, 12), new(2022, 12)],
        [new(2021, 6), new(2021, 12), new(2022, 6)],
        [new(2021, 12), new(2022, 12), new(2023, 3)],
    ];

    private readonly Period[] _periods = Calendars[seed % Calendars.Length];
    private readonly Random _random = new(seed);
    private readonly StoreModel _model = new();
    private readonly List<(string Id, List<Sent> File)> _imports = [];

    /// <summary>What it has done, to show when it fails.</summary>
    public List<string> Log { get; } = [];

    private HttpClient Client => replicas[_random.Next(5) == 0 ? 1 : 0];

    /// <summary>Each step checks its answer, and gives a firm to read back.</summary>
    public async Task RunAsync()
    {
        for (var step = 0; step < Steps; step++)
        {
            var (write, causes) = _random.Next(_imports.Count == 0 ? 7 : 13) switch
            {
                0 => (PutAsync(), "statement correction"),
                < 6 => (ImportAsync(), "statement correction"),
                6 => (ToggleOutcomeAsync(), "outcome"),
                7 => (WithdrawAsync(), "withdrawal"),
                8 => (RescoreAsync(), "model"),
                _ => (UndoAsync(), "withdrawal"),
            };
            var touched = await write;
            await follower.CatchUpAsync(replicas[step % 2]);
            foreach (var cause in AllFirms.SelectMany(firm => follower.TakeCauses(CodeOf(firm))))
            {
                Assert.Contains(cause, causes.Split(' '));
                Log.Add($"cause {cause}");
            }

            await CheckAsync(touched);
        }

        foreach (var firm in AllFirms)
            await CheckAsync(firm);
    }

    private async Task<int> PutAsync()
    {
        var sent = new Sent(Pick(AllFirms), Pick(_periods), _random.Next(4));
        Log.Add($"put {sent}");
        _model.Put(sent);
        var answer = await Client.Put($"{PathOf(sent.Firm, sent.Period)}?explain=false", JsonOf(sent));
        Assert.InRange(answer.Status, 200, 201);
        return sent.Firm;
    }

    private async Task<int> ImportAsync()
    {
        // Most files are an earlier one again, with some rows mended.
        var earlier = _imports.Count > 0 && _random.Next(3) > 0 ? _imports[_random.Next(_imports.Count)].File : [];
        var rows =
            from firm in AllFirms
            from period in _periods
            select earlier.Find(sent => (sent.Firm, sent.Period) == (firm, period)) is { } same && _random.Next(4) > 0
                ? same
                : NewRow(firm, period);
        var all = rows.ToArray();
        _random.Shuffle(all);
        var file = all.Take(_random.Next(2, all.Length + 1)).ToList();
        var (replacesNewer, isDoomed) = (_random.Next(5) == 0, _random.Next(4) == 0);
        Log.Add($"import {_imports.Count}, replaceNewer {replacesNewer}, doomed {isDoomed}: {string.Join(", ", file)}");
        var (counts, isWhole) = _model.Import(_imports.Count, file, replacesNewer, isDoomed);

        // The padding gives each upload a hash of its own.
        var body = (string.Join('\n', file.Select(LineOf)) + new string('\n', Log.Count)).Utf8();
        var answer = await (isDoomed ? doomed : Client).Post(
            $"v1/imports?interims=store&replaceNewer={replacesNewer}",
            body
        );
        var import = answer.Expect(isWhole ? 201 : 500).Json;
        if (!isWhole)
        {
            var hash = Convert.ToHexStringLower(SHA256.HashData(body));
            var latest = await doomed.Get("v1/imports?limit=50").Json();
            import = latest.List("items").Single(item => item.Text("uploadSha256") == hash);
            Assert.Equal("interrupted", import.Text("state"));
            Log.Add("cut import");
        }

        string[] kinds = ["created", "revised", "unchanged", "skipped"];
        Assert.Equal(counts, string.Join('/', kinds.Select(import.Text)));
        _imports.Add((import.Text("id")!, file));
        return file[0].Firm;
    }

    private async Task<int> UndoAsync()
    {
        var (number, isDoomed) = (_random.Next(_imports.Count), _random.Next(3) == 0);
        var path = $"v1/imports/{_imports[number].Id}";
        Log.Add($"undo {number}, doomed {isDoomed}");
        var counts = _model.Undo(number, isDoomed);

        var foretold = await Client.Post(path + "/undo?dryRun=true").Json();
        var undo = (await (isDoomed ? doomed : Client).Post(path + "/undo")).Expect(counts is null ? 500 : 200).Json;
        if (counts is null)
        {
            Assert.Equal("true", (await Client.Get(path)).Json.Text("undoUnfinished"));
            Log.Add("cut undo");
        }
        else
        {
            Assert.Equal(counts, $"{undo["restored"]}/{undo["withdrawn"]}/{undo["kept"]}");
            Assert.Equal(foretold.ToString(), undo.ToString());
        }

        return _imports[number].File[0].Firm;
    }

    private async Task<int> WithdrawAsync()
    {
        var (firm, period) = (Pick(AllFirms), Pick(_periods));
        Log.Add($"withdraw {firm} {period}");
        (await Client.Call(HttpMethod.Delete, PathOf(firm, period))).Expect(_model.Withdraw(firm, period) ? 204 : 404);
        return firm;
    }

    private async Task<int> ToggleOutcomeAsync()
    {
        var firm = Pick(AllFirms);
        Log.Add($"outcome {firm}");
        if (_model.Bankrupt.Remove(firm))
        {
            (await Client.Call(HttpMethod.Delete, $"v1/outcomes/{CodeOf(firm)}")).Expect(204);
        }
        else
        {
            _model.Bankrupt.Add(firm);
            (await Client.Post("v1/outcomes", $"edrpou,date\n{CodeOf(firm)},2024-01-15")).Expect(200);
        }

        return firm;
    }

    private async Task<int> RescoreAsync()
    {
        var firm = Pick(AllFirms);
        Log.Add($"rescore {firm}");
        var answer = await replicas[_random.Next(2)].Post($"v1/rescores?edrpou={CodeOf(firm)}").Json();
        if (answer.Number("revised") > 0)
            Log.Add("rescored");
        return firm;
    }

    private async Task CheckAsync(int firm)
    {
        var list = await replicas[0].Get($"v1/enterprises/{CodeOf(firm)}/periods");
        var listed = list.Status == 404 ? [] : list.Expect(200).Json.List("items");
        string[] parts = ["statement.balance.end.1165", "statement.balance.start.1165", "filedOn"];
        Dictionary<Period, string> stored = [];
        foreach (var entry in listed)
        {
            var period = new Period((int)entry.Number("year"), (int)entry.Number("months"));
            var evaluation = await replicas[0].Get(PathOf(firm, period) + "?models=springate").Json();
            stored[period] = string.Join('/', [.. parts.Select(evaluation.Text), entry.Text("figures.revenue")]);
            if (evaluation.Text("rating.stale") != "true")
                Assert.Null(evaluation.Warning("stale"));
            if (entry.Text("basis") is { } basis)
                Log.Add(basis);
        }

        Assert.Equal(
            _periods.Select(period => _model.Standing(firm, period)),
            _periods.Select(stored.GetValueOrDefault)
        );

        var followed = follower.RatingOf(CodeOf(firm));
        var latest = listed.LastOrDefault();
        var isBankrupt = list.Status != 404 && _model.Bankrupt.Contains(firm);
        Assert.Equal(GradeFollower.Brief(latest?["rating"]) ?? (isBankrupt ? "inBankruptcy" : null), followed);
        var isGraded = _model.Latest(firm) is { IsComplete: true } && latest.Text("rating.model") == "ukraine-pd";
        Assert.Equal(isGraded, followed?.Contains(' ', StringComparison.Ordinal) == true);
        Assert.Equal(isBankrupt, followed?.StartsWith("inBankruptcy", StringComparison.Ordinal) == true);
    }

    private Sent NewRow(int firm, Period period)
    {
        var sent = new Sent(firm, period, _random.Next(4));
        return sent.HasOpening && _random.Next(3) > 0
            ? sent with
            {
                FiledOn = new DateOnly(2023, _random.Next(2, 6), 20),
            }
            : sent;
    }

    private T Pick<T>(T[] choices) => choices[_random.Next(choices.Length)];

    /// <summary>The firm's number is the code's seventh digit.</summary>
    private string CodeOf(int firm) => Firms.Code(10 * seed + firm).ToString();

    private string PathOf(int firm, Period period) =>
        $"v1/enterprises/{CodeOf(firm)}/{(period.IsInterim ? "interims" : "evaluations")}/{period}";

    private string JsonOf(Sent sent)
    {
        static string Balance(int cash, int debt) => $$"""{"1165":{{cash}},"1420":{{cash - debt}},"1615":{{debt}}}""";
        string Income(int revenue) =>
            sent.IsComplete
                ? $$"""{"2000":{{revenue}},"2050":{{revenue - 10}},"2280":{{revenue}},"2285":{{revenue - 10}},"2290":10,"2350":10}"""
                : $$"""{"2000":{{revenue}}}""";
        var start = sent.HasOpening ? $"\"start\":{Balance(Sent.OwnOpening, 0)}," : "";
        var balance = $"{{{start}\"end\":{Balance(sent.Closing, sent.Debt)}}}";
        var previous = sent.PreviousRevenue is { } before ? $",\"previousIncome\":{Income(before)}" : "";
        var (year, months) = sent.Period;
        var firm = $"\"edrpou\":\"{CodeOf(sent.Firm)}\",\"year\":{year},\"months\":{months},\"kved\":\"01.11\"";
        return $$"""{{{firm}},"balance":{{balance}},"income":{{Income(sent.Revenue)}}{{previous}} }""";
    }

    /// <summary>An exported line is the shortest record that has a date.</summary>
    private string LineOf(Sent sent) =>
        sent.FiledOn is { } date
            ? $$"""{"revision":1,"filedOn":"{{date:O}}","statement":{{JsonOf(sent)}}}"""
            : JsonOf(sent);
}
