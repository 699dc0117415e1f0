using ScoringService.Core.Statements;

namespace ScoringService.Api.Tests.Records;

/// <summary>One record. Versions 0 and 1 have an opening balance, and the others inherit theirs.</summary>
internal sealed record Sent(int Firm, Period Period, int Version, DateOnly? FiledOn = null)
{
    public const int OwnOpening = 999;

    public bool HasOpening => Version < 2;

    /// <summary>Version 2 gives no profit, and so has no grade.</summary>
    public bool IsComplete => Version != 2;

    /// <summary>Version 1 owes more than it has.</summary>
    public int Debt => Version == 1 ? 2 * Closing : Version * 60;

    public int Closing => Period.Year % 100 * 10 + Period.Months + Version;

    public int Revenue => 10 * Period.Months + Period.Year % 10 + 4 * Version;

    /// <summary>An interim that has an opening balance has last year's column too.</summary>
    public int? PreviousRevenue => Period.IsInterim && HasOpening ? 65 : null;
}

/// <summary>
/// What should stand, with no revisions: each period is a list of what was sent for it, and the last entry stands. An
/// undo strikes its import's entries out, and a withdrawal all of them.
/// </summary>
internal sealed class StoreModel
{
    /// <summary>A write that is cut short fails when it first adds a revision for this firm.</summary>
    public const int FatalFirm = 2;

    private readonly Dictionary<(int Firm, Period Period), List<Entry>> _periods = [];

    /// <summary>The firms that have an outcome.</summary>
    public HashSet<int> Bankrupt { get; } = [];

    /// <summary>What stands for the firm's latest period, or null.</summary>
    public Sent? Latest(int firm) =>
        _periods
            .Where(period => period.Key.Firm == firm)
            .Select(period => period.Value.LastOrDefault()?.Sent)
            .MaxBy(sent => sent?.Period);

    /// <summary>As "closing/opening/date/revenue for twelve months", or null.</summary>
    public string? Standing(int firm, Period period)
    {
        if (FilingsOf(firm, period) is not [.., var filing])
            return null;
        var sent = filing[0].Sent;
        var lastYear = Of(firm, period.LastFullYear).LastOrDefault()?.Sent;
        var opening = sent.HasOpening ? Sent.OwnOpening : lastYear?.Closing;
        return $"{sent.Closing}/{opening}/{sent.FiledOn:O}/{RatedRevenue(sent, lastYear)}";
    }

    public void Put(Sent sent)
    {
        var entries = Of(sent.Firm, sent.Period);
        if (entries.LastOrDefault()?.Sent.Version != sent.Version)
            entries.Add(new Entry(sent, Import: null, new Filing(firstImport: null)));
    }

    public bool Withdraw(int firm, Period period) => Of(firm, period).RemoveAll(_ => true) > 0;

    /// <summary>Gives the counts as "created/revised/unchanged/skipped", and whether it reached its end.</summary>
    public (string Counts, bool IsWhole) Import(int import, List<Sent> file, bool replacesNewer, bool isDoomed)
    {
        // Corrections, and filings that inherit, are written last and in order of period.
        var early = file.FindAll(sent =>
            sent.HasOpening && !sent.Period.IsInterim && ResultOf(sent, replacesNewer) is "created" or "unchanged"
        );
        List<string> results = [];
        foreach (var sent in early.Concat(file.Except(early).OrderBy(sent => sent.Period)))
        {
            var result = ResultOf(sent, replacesNewer);
            if (isDoomed && sent.Firm == FatalFirm && result is "created" or "revised")
                break;
            results.Add(result);
            var entries = Of(sent.Firm, sent.Period);
            if (result != "skipped")
                entries.Add(new Entry(sent, import, result == "unchanged" ? entries[^1].Filing : new Filing(import)));
        }

        string[] kinds = ["created", "revised", "unchanged", "skipped"];
        return (string.Join('/', kinds.Select(kind => results.Count(kind.Equals))), results.Count == file.Count);
    }

    /// <summary>Gives the counts as "restored/withdrawn/kept", or null if it was cut short.</summary>
    public string? Undo(int import, bool isDoomed)
    {
        var (restored, withdrawn, kept) = (0, 0, 0);
        foreach (
            var firm in _periods.GroupBy(period => period.Key.Firm, period => period.Value).OrderBy(firm => firm.Key)
        )
        {
            (Filing?, DateOnly?) Shown(IEnumerable<Entry> entries) =>
                entries.FirstOrDefault(entry => entry.Filing == entries.Last().Filing) is { } first
                    ? (first.Filing, first.Sent.FiledOn)
                    : default;
            bool Changes(List<Entry> period) => Shown(period) != Shown(period.Where(entry => entry.Import != import));
            if (isDoomed && firm.Key == FatalFirm && firm.Any(Changes))
                return null;
            foreach (var entries in firm.Where(entries => entries.Count > 0))
            {
                var stood = entries[^1].Filing;
                entries.RemoveAll(entry => entry.Import == import);
                if (entries.Count == 0)
                    withdrawn++;
                else if (entries[^1].Filing != stood)
                    restored++;
                else if (stood.FirstImport == import)
                    kept++;
            }
        }

        return $"{restored}/{withdrawn}/{kept}";
    }

    /// <summary>A trailing year needs a profit in each of its three parts.</summary>
    private int RatedRevenue(Sent sent, Sent? lastYear)
    {
        var yearAgo = Of(sent.Firm, sent.Period.YearAgo).LastOrDefault()?.Sent;
        var previous = sent.PreviousRevenue ?? (yearAgo is { IsComplete: true } ? yearAgo.Revenue : null);
        return
            sent is { Period.IsInterim: true, IsComplete: true }
            && lastYear is { IsComplete: true }
            && previous is { } known
            ? sent.Revenue + lastYear.Revenue - known
            : sent.Revenue * 12 / sent.Period.Months;
    }

    /// <summary>The rules of "Which version stands" in docs/reference/imports.md.</summary>
    private string ResultOf(Sent sent, bool replacesNewer)
    {
        var filings = FilingsOf(sent.Firm, sent.Period);
        if (filings is not [.., [var standing, ..]])
            return "created";
        if (standing.Sent.Version == sent.Version)
            return "unchanged";

        DateOnly? date = null;
        foreach (var filing in filings)
            date = filing.Skip(1).Select(entry => entry.Sent.FiledOn).Append(filing[0].Sent.FiledOn ?? date).Max();
        var lastImported = Math.Max(0, filings.FindLastIndex(filing => filing[0].Import is not null));
        var wasCorrected = filings.Skip(lastImported).Any(filing => filing[0].Sent.Version == sent.Version);
        var givesWay =
            sent.FiledOn < date
            || (wasCorrected && !(sent.FiledOn > date))
            || (sent.FiledOn is not null && sent.FiledOn == date && standing.Sent.FiledOn is null);
        return givesWay && !replacesNewer ? "skipped" : "revised";
    }

    private List<List<Entry>> FilingsOf(int firm, Period period) =>
        [.. Of(firm, period).GroupBy(entry => entry.Filing).Select(filing => filing.ToList())];

    private List<Entry> Of(int firm, Period period) =>
        _periods.TryGetValue((firm, period), out var entries) ? entries : _periods[(firm, period)] = [];

    private sealed record Entry(Sent Sent, int? Import, Filing Filing);

    /// <summary>Shared by an entry and by those that found it unchanged.</summary>
    private sealed class Filing(int? firstImport)
    {
        public int? FirstImport => firstImport;
    }
}
