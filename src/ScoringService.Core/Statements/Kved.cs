using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;
using ScoringService.Core.Text;

namespace ScoringService.Core.Statements;

/// <summary>An industry code: a division (10), a group (10.9) or a class (10.92).</summary>
public sealed partial record Kved
{
    // The first division of each section of KVED-2010, from A to U.
    private static readonly int[] SectionStarts =
    [
        1,
        5,
        10,
        35,
        36,
        41,
        45,
        49,
        55,
        58,
        64,
        68,
        69,
        77,
        84,
        85,
        86,
        90,
        94,
        97,
        99,
    ];

    private readonly string _code;

    private Kved(string code) => _code = code;

    /// <summary>The first two digits.</summary>
    public string Division => _code[..2];

    internal int DivisionNumber => (_code[0] - '0') * 10 + (_code[1] - '0');

    /// <summary>The section's letter. Null for a five-digit code, whose divisions are numbered differently.</summary>
    internal string? Section
    {
        get
        {
            var index = Array.FindLastIndex(SectionStarts, start => start <= DivisionNumber);
            return index < 0 || _code.Length > "00.00".Length ? null : ((char)('A' + index)).ToString();
        }
    }

    public static Kved Parse(string text) =>
        TryParse(text, out var code, out var error) ? code : throw new FormatException(error);

    /// <summary>
    /// Also takes what spreadsheets make of a code (1.11, 10,92) and the older five-digit codes (51.90.0).
    /// </summary>
    public static bool TryParse(string text, [NotNullWhen(true)] out Kved? code, [NotNullWhen(false)] out string? error)
    {
        error = Read(text, out code)?.ToString();
        return code is not null;
    }

    /// <summary>Returns what is wrong with the text, or null when it is a code.</summary>
    internal static Message? Read(string text, out Kved? code)
    {
        var candidate = text.Trim().Replace(',', '.');
        if (candidate.Length == 1 || candidate.IndexOf('.') == 1)
            candidate = "0" + candidate;
        code = Shape().IsMatch(candidate) ? new Kved(candidate) : null;
        return code is null ? new Message("kved.malformed", ("text", text)) : null;
    }

    /// <summary>True when this code is <paramref name="industry"/> or lies inside it.</summary>
    public bool IsWithin(Kved industry) => _code.StartsWith(industry._code, StringComparison.Ordinal);

    public override string ToString() => _code;

    [GeneratedRegex(@"^[0-9]{2}(\.[0-9]|\.[0-9]{2}(\.[0-9])?)?\z")]
    private static partial Regex Shape();
}
