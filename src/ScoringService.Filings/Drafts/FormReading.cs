using ScoringService.Core.Text;
using ScoringService.Filings.Pairing;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Drafts;

/// <summary>How a statement or a lone form was read. It is worded already, so that it can travel in a page.</summary>
/// <param name="Source">The places that it was read from.</param>
/// <param name="Notes">The reader's warnings, and any change of unit, one to a line.</param>
/// <param name="IsConverted">True when amounts were not given in thousands.</param>
/// <param name="HasBalance">False for a lone income statement.</param>
/// <param name="HasIncome">False for a lone balance sheet.</param>
/// <param name="Unit">Null for a lone form that states none.</param>
/// <param name="NameKey">What tells the firm's name from others.</param>
public sealed record FormReading(
    LocalizedText Source,
    LocalizedText Notes,
    bool IsConverted,
    bool HasBalance,
    bool HasIncome,
    Unit? Unit,
    string? NameKey
)
{
    /// <summary>The names of the files, one to a line.</summary>
    public string Files { get; init; } = "";

    public DateOnly? FiledOn { get; init; }

    /// <summary>Of a record with a statement, read with <see cref="ReadOptions.KeepsLoneForms"/>.</summary>
    public static FormReading Of(FilingRecord record)
    {
        var places = record.Sources.Select(place => place.ToMessage()).Distinct().ToList();
        return new FormReading(
            new Message("assessment.places", ("places", places)).ToText(),
            AsLines([ConversionOf(record), .. record.Notes]),
            IsConverted: record.ConvertedFrom is not null,
            HasBalance: record.Half is not { IsIncome: true },
            HasIncome: record.Statement!.Income is not null,
            record.Half is { } half ? half.Unit : Values.Unit.Thousands,
            Pair.NameKeyOf(record)
        )
        {
            Files = string.Join('\n', record.Sources.Select(place => place.File).Distinct()),
            FiledOn = record.FiledOn,
        };
    }

    public static FilingIdentity IdentityOf(FilingRecord record) =>
        FilingIdentity.Of(record.Statement!, Pair.NameKeyOf(record));

    public bool Has(FormHalf half) => half == FormHalf.Balance ? HasBalance : HasIncome;

    public bool LeavesUnitInDoubtWith(FormReading other) => Pair.LeaveUnitInDoubt(Unit, other.Unit);

    public string[] NotesIn(Language language) => Notes.In(language).Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public FormReading With(IEnumerable<Message> notes) =>
        this with
        {
            Notes = AsLines([Message.Verbatim(Notes), .. notes]),
        };

    private static Message? ConversionOf(FilingRecord record) =>
        record.ConvertedFrom switch
        {
            Values.Unit.Hryvnias => new Message("assessment.fromHryvnias"),
            Values.Unit.Millions => new Message("assessment.fromMillions"),
            _ => null,
        };

    private static LocalizedText AsLines(List<Message?> notes)
    {
        string In(Language language) => string.Join('\n', notes.OfType<Message>().Select(note => note.In(language)));
        return new LocalizedText(In(Language.En), In(Language.Uk));
    }
}
