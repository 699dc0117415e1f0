using System.Globalization;
using System.Text.RegularExpressions;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Xml;

/// <summary>One statutory XML file, in the statistics service's dialect (S01) or the tax service's (J09).</summary>
/// <param name="Record">Its statement, or its failure. The half that the form does not hold is blank.</param>
/// <param name="Holds">Which statements it holds.</param>
/// <param name="Version">
/// Rises with the date of filing, then from original to new version to correction, then with the filer's counter.
/// </param>
internal sealed partial record StatutoryForm(FilingRecord Record, FormPart Holds, long Version)
{
    private static readonly (Field Field, string Element)[] HeadFields =
    [
        (Field.Edrpou, "TIN"),
        (Field.Year, "PERIOD_YEAR"),
        (Field.Months, "PERIOD_MONTH"),
    ];

    /// <summary>Null for any other form, such as a cash flow statement.</summary>
    public static StatutoryForm? Read(InputFile file, ReadOptions options)
    {
        var limit = options.Limits.MaxStatementBytes;
        if (DeclarDocument.Read(file, limit, CellLayout.IsWanted) is not { } document)
            return null;
        if (CellLayout.Of(document) is not { } layout)
            return null;

        var draft = new StatementDraft { Consolidated = layout.IsConsolidated ? true : null };
        List<string> unknown = [];
        ReadDetails(document, layout, draft, unknown);
        var sections = new SectionDrafts(draft);
        sections.Open(StatementPart.End);
        if (layout.Income is not null)
            sections.Open(StatementPart.Income);

        List<string> foreign = [];
        var cells = 0;
        foreach (var (name, text) in document.Body)
        {
            if (layout.Locate(name) is not var (part, code))
            {
                if (CellLayout.IsLineCell(name))
                    foreign.Add(name);
                continue;
            }

            cells++;
            var amount = AmountText.ParseMachineText(text);
            if (!SectionKey.TryLine(code, out var key))
            {
                if (amount.Value != 0)
                    unknown.Add(name);
            }
            else if (sections.Add(part, key, amount) is { } fault)
            {
                // No score rests on last year's income, so a slip in it must not cost the filing.
                if (part == StatementPart.PreviousIncome)
                    unknown.Add(name);
                else
                    draft.Fail(name, fault);
            }
        }

        // Otherwise a file in an unforeseen layout would pass for a form filed blank.
        if (cells == 0 && foreign.Count > 0)
            draft.Fail(foreign[0], new Message("xml.foreignCells"));
        else if (cells == 0 && document.Body.Find(cell => OldLineCell().IsMatch(cell.Name)).Name is { } old)
            draft.Fail(old, new Message("table.oldCodes"));
        unknown.AddRange(foreign);

        var record = FilingRecord.From(
            new SourcePosition(file.Name),
            sections.Build(),
            draft,
            Notes.UnknownCells(unknown)
        );
        record = record.Against(options).TakenFrom(file) with { FiledOn = FilingDateOf(document) };
        if (record.Statement is null && layout.Holds != FormPart.Both)
        {
            var half = new Half(layout.Holds == FormPart.Income, draft.Year, draft.Months);
            record = record with { Half = half with { IsConsolidated = draft.Consolidated == true } };
        }

        return new StatutoryForm(record, layout.Holds, VersionOf(document));
    }

    /// <summary>
    /// Reads no more than these: the file also names people, an address and a phone, which must not be kept.
    /// </summary>
    private static void ReadDetails(
        DeclarDocument document,
        CellLayout layout,
        StatementDraft draft,
        List<string> unknown
    )
    {
        foreach (var (field, element) in HeadFields)
        {
            if (document.Head.TryGetValue(element, out var text))
                draft.Set(field, field == Field.Edrpou ? WithoutPadding(text) : text);
            else
                draft.Fail(field.CamelCase(), new Message("xml.noHeadElement", ("element", element)));
        }

        draft.Set(Field.Form, layout.Form.CamelCase());
        draft.Set(Field.Name, document.BodyText("FIRM_NAME") ?? document.BodyText("HNAME"));

        // Filers type this field freely, and the sender of a signed filing cannot mend it.
        var kved = document.BodyText("FIRM_KVED") ?? document.BodyText("HKVED");
        if (kved is null)
            return;
        if (Kved.Read(kved, out _) is null)
            draft.Set(Field.Kved, kved);
        else
            unknown.Add($"KVED {kved}");
    }

    /// <summary>File names give the code in ten digits, and some programs write it so here too.</summary>
    private static string WithoutPadding(string tin) => tin is ['0', '0', .. var code] && code.Length == 8 ? code : tin;

    private static DateOnly? FilingDateOf(DeclarDocument document)
    {
        var text = document.Head.GetValueOrDefault("D_FILL");
        var isDate = DateOnly.TryParseExact(
            text,
            "ddMMyyyy",
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var date
        );
        return isDate ? date : null;
    }

    private static long VersionOf(DeclarDocument document)
    {
        // Each is zero when it is absent or malformed.
        var date = FilingDateOf(document).GetValueOrDefault();
        _ = uint.TryParse(document.Head.GetValueOrDefault("C_DOC_CNT"), CultureInfo.InvariantCulture, out var counter);
        _ = byte.TryParse(document.Head.GetValueOrDefault("C_DOC_STAN"), CultureInfo.InvariantCulture, out var state);
        return (long)date.DayNumber << 40 | (long)state << 32 | counter;
    }

    [GeneratedRegex("^[ABR][0-9]{3}(G[0-9]|_[0-9])?$")]
    private static partial Regex OldLineCell();
}
