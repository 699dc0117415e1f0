using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Books;

/// <summary>A book as it was read. It may be stored only when it has no errors.</summary>
public sealed class BookDraft
{
    internal const int MaxBorrowers = 100_000;
    private const int MaxErrorsKept = 100;
    private const decimal MaxExposure = 1_000_000_000_000;

    private readonly List<FieldError> _errors = [];
    private readonly List<Message> _warnings = [];
    private readonly List<PreviewRow> _firstRows = [];
    private readonly bool _sumRepeats;
    private Dictionary<Edrpou, decimal?> _exposures = [];
    private Dictionary<Edrpou, SourcePosition> _firstSeen = [];

    internal BookDraft(bool sumRepeats)
    {
        _sumRepeats = sumRepeats;
    }

    /// <summary>In thousands of hryvnias.</summary>
    public IReadOnlyDictionary<Edrpou, decimal?> Exposures => _exposures;

    /// <summary>Their sum. Null when no borrower has one.</summary>
    public decimal? Exposure => _exposures.Values.Any(owed => owed is not null) ? _exposures.Values.Sum() : null;

    public IReadOnlyList<FieldError> Errors => _errors;

    public IReadOnlyList<Message> Warnings => _warnings;

    public IReadOnlyList<PreviewRow> FirstRows => _firstRows;

    public ListReading Reading { get; internal set; } = new([], []);

    /// <summary>True once reading on would tell the sender nothing more.</summary>
    internal bool IsHopeless => _errors.Count >= MaxErrorsKept || _exposures.Count > MaxBorrowers;

    internal void Add(SourcePosition place, Cell code, decimal? thousands)
    {
        if ((FirmCodes.Read(code, out var firm) ?? Take(firm, thousands, place)) is { } fault)
            Fail(place, fault);
        else if (_firstRows.Count < PreviewRow.MaxShown)
            _firstRows.Add(new PreviewRow(place.Row ?? 0, firm.ToString()) { Exposure = thousands });
    }

    /// <summary>Adds another sheet's or file's borrowers, and takes over what it holds.</summary>
    internal void Add(BookDraft part)
    {
        _errors.AddRange(part._errors.Take(Math.Max(1, MaxErrorsKept - _errors.Count)));
        _warnings.AddRange(part._warnings.Except(_warnings).ToList());
        _firstRows.AddRange(part._firstRows.Take(PreviewRow.MaxShown - _firstRows.Count));
        if (_exposures.Count == 0)
        {
            (_exposures, _firstSeen) = (part._exposures, part._firstSeen);
            return;
        }

        foreach (var (code, exposure) in part._exposures.TakeWhile(_ => !IsHopeless))
        {
            if (Take(code, exposure, part._firstSeen[code]) is { } fault)
                Fail(part._firstSeen[code], fault);
        }
    }

    internal void Fail(SourcePosition place, Message fault) => Fail(place.Describe(fault));

    internal void Fail(Message fault) => _errors.Add(new FieldError("$", fault));

    /// <summary>A question comes before the faults, since its answer may remove them.</summary>
    internal void Ask(Message question) => _errors.Insert(0, new FieldError("$", question));

    internal void Warn(Message warning) => _warnings.Add(warning);

    private Message? Take(Edrpou code, decimal? exposure, SourcePosition place)
    {
        if (exposure < 0)
            return new Message("book.negativeExposure", ("edrpou", code));
        if (!_firstSeen.TryAdd(code, place) && !_sumRepeats)
            return new Message("book.repeatedCode", ("edrpou", code), ("first", _firstSeen[code].ToMessage()));

        var earlier = _exposures.GetValueOrDefault(code);
        _exposures[code] = earlier + exposure ?? earlier ?? exposure;
        if (_exposures[code] > MaxExposure)
            return new Message("book.hugeExposure", ("edrpou", code));
        return _exposures.Count > MaxBorrowers ? new Message("book.tooMany", ("limit", MaxBorrowers)) : null;
    }
}
