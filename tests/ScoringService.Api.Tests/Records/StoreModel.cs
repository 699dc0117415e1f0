namespace ScoringService.Api.Tests.Records;

/// <summary>One record. Versions 0 and 1 have an opening balance, and the others inherit theirs.</summary>
internal sealed record Sent(int Firm, int Year, int Version, DateOnly? FiledOn = null)
{
    public const int OwnOpening = 999;

    public bool HasOpening => Version < 2;

    /// <summary>Version 2 gives no profit, and so has no grade.</summary>
    public bool IsComplete => Version != 2;

    /// <summary>Version 1 owes more than it has.</summary>
    public int Debt => Version == 1 ? 2 * Closing : Version * 60;

    public int Closing => Year % 100 * 10 + Version;
}

/// <summary>
/// What should stand, with no revisions: each year is a list of what was sent for it, and the last entry stands. An
/// undo strikes its import's entries out, and a withdrawal all of them.
/// </summary>
internal sealed class StoreModel
{
    /// <summary>A write that is cut short fails when it first adds a revision for this firm.</summary>
    public const int FatalFirm = 2;

    private readonly Dictionary<(int Firm, int Year), List<Entry>> _years = [];

    /// <summary>The firms that have an outcome.</summary>
    public HashSet<int> Bankrupt { get; } = [];

    /// <summary>What stands for the firm's latest year, or null.</summary>
    public Sent? Latest(int firm) =>
        _years
            .Where(year => year.Key.Firm == firm)
            .Select(year => year.Value.LastOrDefault()?.Sent)
            .MaxBy(sent => sent?.Year);

    /// <summary>As "closing/opening/date", or null.</summary>
    public string? Standing(int firm, int year)
    {
        if (FilingsOf(firm, year) is not [.., var filing])
            return null;
        var sent = filing[0].Sent;
        var opening = sent.HasOpening ? Sent.OwnOpening : Of(firm, year - 1).LastOrDefault()?.Sent.Closing;
        return $"{sent.Closing}/{opening}/{sent.FiledOn:O}";
    }

    public void Put(Sent sent)
    {
        var entries = Of(sent.Firm, sent.Year);
        if (entries.LastOrDefault()?.Sent.Version != sent.Version)
            entries.Add(new Entry(sent, Import: null, new Filing(firstImport: null)));
    }

    public bool Withdraw(int firm, int year) => Of(firm, year).RemoveAll(_ => true) > 0;

    /// <summary>Gives the counts as "created/revised/unchanged/skipped", and whether it reached its end.</summary>
    public (string Counts, bool IsWhole) Import(int import, List<Sent> file, bool replacesNewer, bool isDoomed)
    {
        // Corrections, and filings that inherit, are written last and in order of year.
        var early = file.FindAll(sent => sent.HasOpening && ResultOf(sent, replacesNewer) is "created" or "unchanged");
        List<string> results = [];
        foreach (var sent in early.Concat(file.Except(early).OrderBy(sent => sent.Year)))
        {
            var result = ResultOf(sent, replacesNewer);
            if (isDoomed && sent.Firm == FatalFirm && result is "created" or "revised")
                break;
            results.Add(result);
            var entries = Of(sent.Firm, sent.Year);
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
        foreach (var firm in _years.GroupBy(year => year.Key.Firm, year => year.Value).OrderBy(firm => firm.Key))
        {
            (Filing?, DateOnly?) Shown(IEnumerable<Entry> entries) =>
                entries.FirstOrDefault(entry => entry.Filing == entries.Last().Filing) is { } first
                    ? (first.Filing, first.Sent.FiledOn)
                    : default;
            bool Changes(List<Entry> year) => Shown(year) != Shown(year.Where(entry => entry.Import != import));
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

    /// <summary>The rules of "Which version stands" in docs/reference/imports.md.</summary>
    private string ResultOf(Sent sent, bool replacesNewer)
    {
        var filings = FilingsOf(sent.Firm, sent.Year);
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

    private List<List<Entry>> FilingsOf(int firm, int year) =>
        [.. Of(firm, year).GroupBy(entry => entry.Filing).Select(filing => filing.ToList())];

    private List<Entry> Of(int firm, int year) =>
        _years.TryGetValue((firm, year), out var entries) ? entries : _years[(firm, year)] = [];

    private sealed record Entry(Sent Sent, int? Import, Filing Filing);

    /// <summary>Shared by an entry and by those that found it unchanged.</summary>
    private sealed class Filing(int? firstImport)
    {
        public int? FirstImport => firstImport;
    }
}
