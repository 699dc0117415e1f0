using System.Globalization;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Xml;

internal enum FormPart
{
    Balance,
    Income,

    /// <summary>The simplified forms hold both statements in one file.</summary>
    Both,
}

/// <summary>Which form a statutory file is, and how it names the cells of each column.</summary>
internal sealed record CellLayout(Form Form, string? Start, string? End, string? Income, string? Previous)
{
    // By C_DOC and C_DOC_SUB, since C_DOC_VER changes from year to year. A # stands for the line's code.
    private static readonly Dictionary<(string Doc, int Sub), CellLayout> Layouts = new()
    {
        [("S01", 1)] = new(Form.Full, Start: "A#", End: "B#", Income: null, Previous: null),
        [("S01", 2)] = new(Form.Full, null, null, Income: "A#", Previous: "B#"),
        [("S01", 100)] = new(Form.Small, "A#_3", "A#_4", "B#_3", "B#_4"),
        [("S01", 110)] = new(Form.Micro, "A#_3", "A#_4", "B#_3", "B#_4"),
        [("J09", 1)] = new(Form.Full, "R#G3", "R#G4", null, null),
        [("J09", 2)] = new(Form.Full, null, null, "R#G3", "R#G4"),
        [("J09", 11)] = new(Form.Small, "R#G3", "R#G4", "R#G3", "R#G4"),
        [("J09", 12)] = new(Form.Micro, "R#G3", "R#G4", "R#G3", "R#G4"),
    };

    // Cash flows, equity and the notes, of which a dump has too many to read past the head.
    private static readonly HashSet<(string Doc, int Sub)> OtherForms =
    [
        ("S01", 3),
        ("S01", 33),
        ("S01", 40),
        ("S01", 50),
        ("S01", 60),
        ("J09", 9),
        ("J09", 10),
        ("J09", 13),
        ("J09", 16),
    ];

    public bool IsConsolidated { get; private init; }

    public FormPart Holds =>
        this switch
        {
            { End: null } => FormPart.Income,
            { Income: null } => FormPart.Balance,
            _ => FormPart.Both,
        };

    /// <summary>Null when the head does not tell, and the form may be a consolidated one.</summary>
    public static bool? IsWanted(DeclarDocument head)
    {
        var code = FormCodeOf(head);
        if (Layouts.ContainsKey(code))
            return true;
        return Layouts.ContainsKey((code.Doc, 1)) && !OtherForms.Contains(code) ? null : false;
    }

    /// <summary>
    /// A form that is not listed is 1-к or 2-к if it has their own lines' cells, named as on Form 1 or Form 2. Null for
    /// any other.
    /// </summary>
    public static CellLayout? Of(DeclarDocument document)
    {
        var code = FormCodeOf(document);
        if (Layouts.TryGetValue(code, out var listed))
            return listed;
        var balance = Layouts[(code.Doc, 1)];
        var income = Layouts[(code.Doc, 2)];
        bool Has(CellLayout layout, int line) => document.CellNames!.Any(name => layout.Locate(name)?.Code == line);
        if (Has(balance, 1055) || Has(balance, 1490))
            return balance with { IsConsolidated = true };

        // The public sector's Form 2-дс has a line 2470 too, but no line 2000.
        return Has(income, 2475) || (Has(income, 2470) && Has(income, 2000))
            ? income with
            {
                IsConsolidated = true,
            }
            : null;
    }

    public (StatementPart Part, int Code)? Locate(string name)
    {
        var code = CodeIn(name);
        return code switch
        {
            < Lines.FirstBalance => null,
            >= Lines.FirstIncome when Matches(name, Income) => (StatementPart.Income, code),
            >= Lines.FirstIncome => Matches(name, Previous) ? (StatementPart.PreviousIncome, code) : null,
            _ when Matches(name, End) => (StatementPart.End, code),
            _ when Matches(name, Start) => (StatementPart.Start, code),
            _ => null,
        };
    }

    public static bool IsLineCell(string name) => Lines.Exists(CodeIn(name));

    private static (string Doc, int Sub) FormCodeOf(DeclarDocument document)
    {
        var doc = document.Head.GetValueOrDefault("C_DOC");
        var sub = document.Head.GetValueOrDefault("C_DOC_SUB");
        return doc is not null && int.TryParse(sub, CultureInfo.InvariantCulture, out var number)
            ? (doc.ToUpperInvariant(), number)
            : throw new InputException(new Message("xml.noFormCode"));
    }

    private static int CodeIn(string name) =>
        name.Length >= 5
        && int.TryParse(name.AsSpan(1, 4), NumberStyles.None, CultureInfo.InvariantCulture, out var code)
            ? code
            : 0;

    private static bool Matches(string name, string? pattern) =>
        pattern is not null && name[0] == pattern[0] && name.AsSpan(5).SequenceEqual(pattern.AsSpan(2));
}
