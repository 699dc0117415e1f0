using System.Text.Json;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Lists;

namespace ScoringService.Filings.Outcomes;

/// <summary>Reads failures from JSON: one object, an array of them, or a page as it was listed.</summary>
internal static class OutcomeJson
{
    private const string Items = "items";

    public static TableReading Read(InputFile file, OutcomeOptions options, OutcomeDraft draft)
    {
        var end = options.Kind.EndField();
        string[] names = [FirmCodes.Field, DateColumn.Field, end, "recordedBy", "recordedAt"];
        var before = draft.Rows;
        JsonList.Read(
            file,
            new Message("outcomeTable.tooManyEntries"),
            name => name == Items,
            (root, entries) =>
            {
                foreach (var (index, entry) in (entries ?? [OnlyEntry(root)]).Index())
                {
                    var place = new SourcePosition(file.Name, index + 1, PositionUnit.Record);
                    var fields = JsonFields.Of(entry, names);
                    var fault = FirmCodes.Read(fields[FirmCodes.Field], out var firm);
                    if ((fields.Fault ?? fault) is { } cause)
                        draft.Fail(place, cause, fault is null ? firm : null);
                    else
                        draft.Add(place, firm, fields[DateColumn.Field].Text, fields[end].Text, options.DateOrder);
                }
            }
        );
        draft.EndSheet();
        return new TableReading(file.Name, Sheet: null, draft.Rows - before, [], []);
    }

    private static JsonElement OnlyEntry(JsonElement root) =>
        root.ValueKind == JsonValueKind.Object && root.TryGetProperty(Items, out var item) ? item : root;
}
