using ScoringService.Core.Books;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Lists;

namespace ScoringService.Filings.Books;

/// <summary>A book as it was read. It may be stored only when it has no errors.</summary>
public sealed class BookDraft
{
    internal const int MaxBorrowers = 100_000;
    private const int MaxRows = 1_000_000;
    private const int MaxErrorsKept = 100;
    private const int MaxForgivenNamed = 3;
    private const decimal MaxAmount = 1_000_000_000_000;

    private readonly BookOptions _options;
    private readonly List<FieldError> _errors = [];
    private readonly List<Message> _warnings = [];
    private readonly List<Message> _forgiven = [];
    private List<LoanEntry> _entries = [];
    private Dictionary<Edrpou, decimal?> _exposures = [];
    private Dictionary<Edrpou, LoanEntry> _firstOfFirm = [];
    private Dictionary<(Edrpou, string?), LoanEntry> _lastOfLoan = [];
    private (int Rows, decimal Sum) _soleTraders;
    private int _forgivenCount;
    private int _rows;

    internal BookDraft(BookOptions options)
    {
        _options = options;
        ForgivesDetails = options.ForgivesDetails;
    }

    /// <summary>What each borrower owes, in thousands of hryvnias.</summary>
    public IReadOnlyDictionary<Edrpou, decimal?> Exposures => _exposures;

    /// <summary>Their sum. Null when no borrower has one.</summary>
    public decimal? Exposure => _exposures.Values.Any(owed => owed is not null) ? _exposures.Values.Sum() : null;

    /// <summary>In the list's order.</summary>
    public IReadOnlyList<BookLoan> Loans { get; private set; } = [];

    /// <summary>The date that the list says it is of.</summary>
    public DateOnly? Date { get; internal set; }

    public IReadOnlyList<FieldError> Errors => _errors;

    public IReadOnlyList<Message> Warnings => _warnings;

    public IReadOnlyList<PreviewRow> FirstRows { get; private set; } = [];

    public ListReading Reading { get; internal set; } = new([], []);

    /// <summary>False once any of it is JSON, in which details were always refused.</summary>
    internal bool ForgivesDetails { get; set; }

    /// <summary>True once reading on would tell the sender nothing more.</summary>
    internal bool IsHopeless => _errors.Count >= MaxErrorsKept || _exposures.Count > MaxBorrowers || _rows > MaxRows;

    internal static Message? FaultInExposure(Edrpou code, decimal? thousands) =>
        thousands switch
        {
            < 0 => new Message("book.negativeExposure", ("edrpou", code)),
            > MaxAmount => new Message("book.hugeExposure", ("edrpou", code)),
            _ => null,
        };

    /// <summary>For an undrawn limit or a pledge.</summary>
    internal static Message? FaultInAmount(decimal thousands) =>
        thousands switch
        {
            < 0 => new Message("book.negativeAmount"),
            > MaxAmount => new Message("book.hugeAmount"),
            _ => null,
        };

    internal void Add(LoanEntry entry)
    {
        if (Take(entry) is { } fault)
            Fail(entry.Place, fault);
    }

    /// <summary>A person's tax number is personal data, so nothing of such a row is kept but its amount.</summary>
    internal void AddSoleTrader(decimal? thousands) =>
        _soleTraders = (_soleTraders.Rows + 1, _soleTraders.Sum + (thousands ?? 0));

    /// <summary>Adds another sheet's or file's loans, and takes over what it holds.</summary>
    internal void Add(BookDraft part)
    {
        _errors.AddRange(part._errors.Take(Math.Max(1, MaxErrorsKept - _errors.Count)));
        _warnings.AddRange(part._warnings.Except(_warnings).ToList());
        _forgiven.AddRange(part._forgiven.Take(MaxErrorsKept - _forgiven.Count));
        _forgivenCount += part._forgivenCount;
        _soleTraders = (_soleTraders.Rows + part._soleTraders.Rows, _soleTraders.Sum + part._soleTraders.Sum);
        Date = part.Date > Date ? part.Date : Date ?? part.Date;
        if (_entries.Count == 0)
        {
            (_entries, _exposures, _rows) = (part._entries, part._exposures, part._rows);
            (_firstOfFirm, _lastOfLoan) = (part._firstOfFirm, part._lastOfLoan);
            return;
        }

        foreach (var entry in part._entries.TakeWhile(_ => !IsHopeless))
            Add(entry);
    }

    /// <summary>Comes once everything is added, and settles what depends on the whole book.</summary>
    internal void Complete()
    {
        (_firstOfFirm, _lastOfLoan) = ([], []);
        var loans = new LoanAssembly(_entries, _options.Kinds, this).Assemble();
        Loans = loans;
        FirstRows =
        [
            .. loans
                .Take(PreviewRow.MaxShown)
                .Zip(_entries, (loan, entry) => PreviewRow.Of(entry.Place.Row ?? 0, loan)),
        ];
        if (_soleTraders is (> 0 and var count, var sum))
            Warn(new Message("book.soleTraders", ("count", count), ("sum", sum)) { Code = "soleTraders" });

        // No earlier release took these, so there is no program to forgive. A refusal names every fault.
        if (_errors.Count > 0 || _soleTraders.Rows > 0 || (_entries.Count > _exposures.Count && !_options.SumRepeats))
        {
            _forgiven.ForEach(Fail);
        }
        else if (_forgivenCount > 0)
        {
            var first = Message.Join(_forgiven.Take(MaxForgivenNamed));
            Warn(
                new Message("book.detailsLeftOut", ("count", _forgivenCount), ("faults", first))
                {
                    Code = "detailsLeftOut",
                }
            );
        }

        if (_errors.Count == 0 && loans.Count == 0)
            Fail(new Message(_soleTraders.Rows > 0 ? "book.onlySoleTraders" : "book.empty"));
        _entries = [];
    }

    internal void Fail(SourcePosition place, Message fault) => Fail(place.Describe(fault));

    internal void Fail(Message fault)
    {
        if (_errors.Count < MaxErrorsKept)
            _errors.Add(new FieldError("$", fault));
    }

    /// <summary>For a fault in anything but the code and the exposure. The reader goes on without that value.</summary>
    internal void FailDetail(SourcePosition place, Message fault)
    {
        if (!ForgivesDetails)
            Fail(place, fault);
        else if (++_forgivenCount <= MaxErrorsKept && _forgiven.Count < MaxErrorsKept)
            _forgiven.Add(place.Describe(fault));
    }

    /// <summary>A question comes before the faults, since its answer may remove them.</summary>
    internal void Ask(Message question) => _errors.Insert(0, new FieldError("$", question));

    internal void Warn(Message warning) => _warnings.Add(warning);

    private Message? Take(LoanEntry entry)
    {
        var (code, number, exposure) = (entry.Loan.Edrpou, entry.Loan.Loan, entry.Loan.Exposure);
        if (++_rows > MaxRows)
            return new Message("book.tooManyRows", ("limit", MaxRows));

        var same = _lastOfLoan.GetValueOrDefault((code, number));
        if (same is not null && (entry.IsFurtherRow || (same.IsFurtherRow && number is not null)))
        {
            same.Add(entry);
        }
        else if (!_options.SumRepeats && RepeatOf(entry, same) is { } repeat)
        {
            return repeat;
        }
        else
        {
            _entries.Add(entry);
            _lastOfLoan[(code, number)] = entry;
            _firstOfFirm.TryAdd(code, entry);
        }

        var earlier = _exposures.GetValueOrDefault(code);
        _exposures[code] = earlier + exposure ?? earlier ?? exposure;
        return FaultInExposure(code, _exposures[code])
            ?? (_exposures.Count > MaxBorrowers ? new Message("book.tooMany", ("limit", MaxBorrowers)) : null);
    }

    /// <summary>A row with no number may be all that the borrower owes, so it cannot stand beside another.</summary>
    private Message? RepeatOf(LoanEntry entry, LoanEntry? same)
    {
        var (code, number) = (entry.Loan.Edrpou, entry.Loan.Loan);
        if (same is not null && number is not null)
        {
            return new Message(
                "book.repeatedLoan",
                ("loan", number),
                ("edrpou", code),
                ("first", same.Place.ToMessage())
            );
        }
        return _firstOfFirm.TryGetValue(code, out var first) && (number is null || first.Loan.Loan is null)
            ? new Message("book.repeatedCode", ("edrpou", code), ("first", first.Place.ToMessage()))
            : null;
    }
}
