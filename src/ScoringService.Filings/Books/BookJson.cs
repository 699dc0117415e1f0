using System.Text.Json;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Books;

/// <summary>Reads a book from an array of codes or of loans, or from an object that holds one.</summary>
internal sealed class BookJson(InputFile file, BookOptions options)
{
    // With these, what GET answers can be sent back.
    private static readonly string[] BookNames =
    [
        "unit",
        "asOf",
        "id",
        "name",
        "firms",
        "loans",
        "exposure",
        "updatedAt",
        "updatedBy",
    ];

    private readonly BookDraft _book = new(options);
    private Unit? _stated;
    private int _entries;

    private Unit Unit => _stated ?? options.Unit ?? Unit.Thousands;

    public TableReading AddTo(BookDraft book)
    {
        JsonList.Read(file, new Message("book.tooMany", ("limit", BookDraft.MaxBorrowers)), _ => true, Read);
        var source = options.Unit is null ? UnitSource.Default : UnitSource.Request;
        var reading = new TableReading(file.Name, Sheet: null, _entries, [], [])
        {
            Exposure = _book.Exposure,
            Unit = Unit.CamelCase(),
            UnitSource = (_stated is null ? source : UnitSource.Title).CamelCase(),
        };
        book.Add(_book);
        book.ForgivesDetails = false;
        return reading;
    }

    private void Read(JsonElement root, IEnumerable<JsonElement>? entries)
    {
        if (entries is null)
            throw new InputException(new Message("book.badJson"));
        if (root.ValueKind == JsonValueKind.Object)
            ReadFields([.. root.EnumerateObject()]);
        var loans = new LoanJson(options, Unit, _book);
        foreach (var entry in entries.TakeWhile(_ => !_book.IsHopeless))
            loans.Read(entry, new SourcePosition(file.Name, ++_entries, PositionUnit.Record));
    }

    private void ReadFields(List<JsonProperty> members)
    {
        if (members.Count(member => member.Value.ValueKind == JsonValueKind.Array) > 1)
            throw new InputException(new Message("book.badJson"));
        var fields = JsonFields.Of(members.Where(member => member.Value.ValueKind != JsonValueKind.Array), BookNames);
        if (fields.Fault is { } fault)
            throw new InputException(fault);
        if (fields["unit"] is { IsEmpty: false, Text: var unit } && !options.OverridesUnit)
            _stated = Wording.ParseName<Unit>(unit) ?? throw new InputException(new("book.badUnit", ("text", unit)));
        if (fields["asOf"] is { IsEmpty: false, Text: var date })
        {
            _book.Date = DateText.Read(date, order: null).Day
                ?? throw new InputException(new("outcomeTable.badDate", ("text", date)));
        }
    }
}
