using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Phrases;

namespace ScoringService.Filings.Outcomes;

/// <summary>How to read a list of outcomes.</summary>
/// <param name="Today">No outcome is later.</param>
public sealed record OutcomeOptions(DateOnly Today)
{
    public ListOptions List { get; init; } = new();

    /// <summary>For dates with slashes that do not settle it.</summary>
    public DateOrder? DateOrder { get; init; }
}

/// <summary>The earliest date of each firm in an upload, and the rows that could not be read.</summary>
public sealed class OutcomeDraft(DateOnly today)
{
    private const int MaxFailuresKept = 1000;

    private readonly Dictionary<Edrpou, DateOnly> _dates = [];
    private readonly List<FilingRecord> _failures = [];
    private readonly List<Message> _warnings = [];
    private readonly List<PreviewRow> _firstRows = [];
    private readonly List<FilingRecord> _sheetFailures = [];
    private List<PreviewRow> _sheetRows = [];

    public IReadOnlyDictionary<Edrpou, DateOnly> Dates => _dates;

    public int Rows { get; private set; }

    public int Failed { get; private set; }

    public IReadOnlyList<FilingRecord> Failures => _failures;

    public IReadOnlyList<Message> Warnings => _warnings;

    public IReadOnlyList<PreviewRow> FirstRows => _firstRows;

    public ListReading Reading { get; internal set; } = new([], []);

    /// <summary>Why nothing of it may be stored.</summary>
    public Message? Refusal { get; internal set; }

    internal void Add(SourcePosition place, Edrpou firm, ParsedDate date, string text)
    {
        if (date.Day is not { } day)
        {
            Fail(
                place,
                text == "" ? new Message("outcomeTable.blankDate")
                    : date.IsAmbiguous ? new Message("outcomeTable.ambiguousDate", ("text", text))
                    : new Message("outcomeTable.badDate", ("text", text)),
                firm
            );
            return;
        }

        if (day > today)
        {
            Fail(place, new Message("outcomeTable.futureDate", ("date", day)), firm);
            return;
        }

        Rows++;
        if (!_dates.TryGetValue(firm, out var known) || day < known)
            _dates[firm] = day;
        if (_sheetRows.Count < PreviewRow.MaxShown || place.Row < _sheetRows[^1].Row)
        {
            _sheetRows.Add(new PreviewRow(place.Row ?? 0, firm.ToString()) { Date = day });
            _sheetRows = [.. _sheetRows.OrderBy(row => row.Row).Take(PreviewRow.MaxShown)];
        }
    }

    internal void Fail(SourcePosition place, Message fault, Edrpou? firm)
    {
        Rows++;
        if (++Failed <= MaxFailuresKept)
            _sheetFailures.Add(FilingRecord.Failed(place, fault, firm));
    }

    /// <summary>Rows whose dates were in doubt came last, and go back to their places.</summary>
    internal void EndSheet()
    {
        _failures.AddRange(_sheetFailures.OrderBy(failure => failure.Position.Row));
        _firstRows.AddRange(_sheetRows.Take(PreviewRow.MaxShown - _firstRows.Count));
        _sheetFailures.Clear();
        _sheetRows.Clear();
    }

    internal void Warn(Message? warning)
    {
        if (warning is not null)
            _warnings.Add(warning);
    }
}
