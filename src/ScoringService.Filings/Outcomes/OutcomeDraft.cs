using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Outcomes;

/// <summary>How to read a list of outcomes.</summary>
/// <param name="Today">No outcome is later.</param>
public sealed record OutcomeOptions(DateOnly Today)
{
    public FailureKind Kind { get; init; }

    public ListOptions List { get; init; } = new();

    /// <summary>For dates with slashes that do not settle it.</summary>
    public DateOrder? DateOrder { get; init; }
}

/// <summary>The failures of each firm in an upload, and the rows that could not be read.</summary>
public sealed class OutcomeDraft(FailureKind kind, DateOnly today)
{
    private const int MaxFailuresKept = 1000;

    private readonly Dictionary<Edrpou, List<FailureSpan>> _spans = [];
    private readonly List<FilingRecord> _failures = [];
    private readonly List<Message> _warnings = [];
    private readonly List<PreviewRow> _firstRows = [];
    private readonly List<FilingRecord> _sheetFailures = [];
    private List<PreviewRow> _sheetRows = [];

    public FailureKind Kind => kind;

    /// <summary>Each firm's, earliest first.</summary>
    public IReadOnlyDictionary<Edrpou, List<FailureSpan>> Spans => _spans;

    /// <summary>The date of each firm's first.</summary>
    public Dictionary<Edrpou, DateOnly> FirstDates() =>
        _spans.ToDictionary(firm => firm.Key, firm => firm.Value[0].Date);

    public int Rows { get; private set; }

    public int Failed { get; private set; }

    public IReadOnlyList<FilingRecord> Failures => _failures;

    public IReadOnlyList<Message> Warnings => _warnings;

    public IReadOnlyList<PreviewRow> FirstRows => _firstRows;

    public ListReading Reading { get; internal set; } = new([], []);

    /// <summary>Why nothing of it may be stored.</summary>
    public Message? Refusal { get; internal set; }

    internal void Add(SourcePosition place, Edrpou firm, string date, string end, DateOrder? order)
    {
        DateOnly? endedOn = null;
        var fault = Read(date, order, out var day) ?? (new Cell(end).IsBlank ? null : Read(end, order, out endedOn));
        if (fault is not null || endedOn < day)
        {
            Fail(place, fault ?? new Message("outcomeTable.endsEarlier", ("end", endedOn), ("date", day)), firm);
            return;
        }

        Rows++;
        _spans[firm] = FailureSpan.Join([.. _spans.GetValueOrDefault(firm) ?? [], new(day!.Value, endedOn)]);
        if (_sheetRows.Count < PreviewRow.MaxShown || place.Row < _sheetRows[^1].Row)
        {
            _sheetRows.Add(new PreviewRow(place.Row ?? 0, firm.ToString()) { Date = day, EndedOn = endedOn });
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

    private Message? Read(string text, DateOrder? order, out DateOnly? day)
    {
        var date = DateText.Read(text, order);
        day = date.Day;
        return day > today ? new Message("outcomeTable.futureDate", ("date", day))
            : day is not null ? null
            : text == "" ? new Message("outcomeTable.blankDate")
            : date.IsAmbiguous ? new Message("outcomeTable.ambiguousDate", ("text", text))
            : new Message("outcomeTable.badDate", ("text", text));
    }
}
