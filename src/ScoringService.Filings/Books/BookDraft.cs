using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Books;

/// <summary>A book as it was read. It may be stored only when it has no errors.</summary>
public sealed class BookDraft
{
    internal const int MaxBorrowers = 100_000;
    private const int MaxErrorsKept = 100;
    private const decimal MaxExposure = 1_000_000_000_000;

    private readonly Dictionary<Edrpou, decimal?> _exposures = [];
    private readonly Dictionary<Edrpou, SourcePosition> _firstSeen = [];
    private readonly List<FieldError> _errors = [];
    private readonly List<Message> _warnings = [];
    private readonly bool _sumRepeats;

    internal BookDraft(bool sumRepeats)
    {
        _sumRepeats = sumRepeats;
    }

    /// <summary>In thousands of hryvnias.</summary>
    public IReadOnlyDictionary<Edrpou, decimal?> Exposures => _exposures;

    public IReadOnlyList<FieldError> Errors => _errors;

    public IReadOnlyList<Message> Warnings => _warnings;

    /// <summary>True once reading on would tell the sender nothing more.</summary>
    internal bool IsHopeless => _errors.Count >= MaxErrorsKept || _exposures.Count > MaxBorrowers;

    internal void Add(SourcePosition place, Cell code, ParsedAmount exposure, Unit unit)
    {
        var firm = new StatementDraft();
        Headings.Set(firm, Field.Edrpou, code);
        decimal? thousands = exposure.Value is { } amount ? unit.ToThousands(amount) : null;
        var fault = CodeFault(firm) ?? exposure.Error ?? Take(firm.Edrpou!.Value, thousands, place);
        if (fault is not null)
            Fail(place, fault);
    }

    internal void Fail(SourcePosition place, Message fault) => Fail(place.Describe(fault));

    internal void Fail(Message fault) => _errors.Add(new FieldError("$", fault));

    internal void Warn(Message warning) => _warnings.Add(warning);

    private static Message? CodeFault(StatementDraft firm)
    {
        if (firm.Errors is [var first, ..])
            return first.Message;
        return firm.Edrpou is null ? new Message("book.blankEdrpou") : null;
    }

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
