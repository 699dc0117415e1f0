using System.Text;
using System.Text.Json;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Json;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Books;

/// <summary>Reads a book from an array of codes or of objects, or from an object that holds one.</summary>
internal sealed class BookJson(InputFile file, BookOptions options)
{
    private const int MaxBytes = 32 * 1024 * 1024;

    // As many as the shortest real entries would make in that size. The parser keeps twelve bytes for each.
    private const int MaxTokens = 7_000_000;

    private static readonly string[] EntryNames = ["edrpou", "exposure", "name", "kved"];

    // With these, what GET answers can be sent back.
    private static readonly string[] BookNames = ["unit", "id", "name", "firms", "exposure", "updatedAt", "updatedBy"];

    private readonly BookDraft _book = new(options.SumRepeats);
    private Unit? _stated;
    private int _entries;

    private Unit Unit => _stated ?? options.Unit ?? Unit.Thousands;

    public TableReading AddTo(BookDraft book)
    {
        Read();
        var source = options.Unit is null ? UnitSource.Default : UnitSource.Request;
        var reading = new TableReading(file.Name, Sheet: null, _entries, [], [])
        {
            Exposure = _book.Exposure,
            Unit = Unit.CamelCase(),
            UnitSource = (_stated is null ? source : UnitSource.Title).CamelCase(),
        };
        book.Add(_book);
        return reading;
    }

    private void Read()
    {
        var bytes = file.Copy(MaxBytes)
            ?? throw new InputException(new Message("http.bodyTooLarge", ("limit", MaxBytes)), Refusal.TooLarge);
        try
        {
            RefuseFlood(bytes);

            using var document = JsonDocument.Parse(new MemoryStream(bytes));
            foreach (var (index, entry) in Entries(document.RootElement).Index().TakeWhile(_ => !_book.IsHopeless))
                ReadEntry(entry, new SourcePosition(file.Name, index + 1, PositionUnit.Record));
        }
        catch (JsonException malformed)
        {
            throw new InputException(JsonFaults.Describe(malformed, bytes));
        }
        catch (InvalidOperationException)
        {
            // The parser looks into a string only when it is asked for.
            throw new InputException(JsonFaults.NotUtf8);
        }
    }

    private static void RefuseFlood(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length <= MaxTokens)
            return;

        var json = new Utf8JsonReader(bytes.StartsWith(Encoding.UTF8.Preamble) ? bytes[3..] : bytes);
        for (var tokens = 1; json.Read(); tokens++)
        {
            if (tokens > MaxTokens)
                throw new InputException(new("book.tooMany", ("limit", BookDraft.MaxBorrowers)), Refusal.TooLarge);
        }
    }

    private JsonElement.ArrayEnumerator Entries(JsonElement root)
    {
        if (root.ValueKind == JsonValueKind.Array)
            return root.EnumerateArray();

        List<JsonProperty> members = root.ValueKind == JsonValueKind.Object ? [.. root.EnumerateObject()] : [];
        if (members.FindAll(member => member.Value.ValueKind == JsonValueKind.Array) is not [var list])
            throw new InputException(new Message("book.badJson"));
        if (NameFault(members.FindAll(member => member.Value.ValueKind != JsonValueKind.Array), BookNames) is { } fault)
            throw new InputException(fault);
        if (Member(members, "unit") is { IsEmpty: false, Text: var unit } && !options.OverridesUnit)
            _stated = Wording.ParseName<Unit>(unit) ?? throw new InputException(new("book.badUnit", ("text", unit)));
        return list.Value.EnumerateArray();
    }

    private void ReadEntry(JsonElement entry, SourcePosition place)
    {
        _entries++;
        if (entry.ValueKind != JsonValueKind.Object)
        {
            _book.Add(place, CellOf(entry), thousands: null);
            return;
        }

        List<JsonProperty> members = [.. entry.EnumerateObject()];
        var exposure = AmountText.ParseMachineText(Member(members, "exposure").Text);
        if ((NameFault(members, EntryNames) ?? exposure.Error) is { } fault)
            _book.Fail(place, fault);
        else
            _book.Add(place, Member(members, "edrpou"), exposure.Value is { } owed ? Unit.ToThousands(owed) : null);
    }

    /// <summary>A misspelt name would lose its value in silence.</summary>
    private static Message? NameFault(List<JsonProperty> members, string[] known)
    {
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        foreach (var name in members.Select(member => member.Name))
        {
            if (!known.Contains(name, StringComparer.OrdinalIgnoreCase))
                return JsonFaults.Unknown(name, known);
            if (!seen.Add(name))
                return JsonFaults.Repeated(name);
        }

        return null;
    }

    private static Cell Member(List<JsonProperty> members, string name) =>
        members
            .Where(member => member.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            .Select(member => CellOf(member.Value))
            .FirstOrDefault(Cell.Empty);

    private static Cell CellOf(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Null => Cell.Empty,
            JsonValueKind.String => new Cell(value.GetString()!.Trim()),
            _ => new Cell(value.GetRawText()),
        };
}
