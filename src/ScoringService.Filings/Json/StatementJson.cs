using System.Text;
using System.Text.Unicode;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Json;

/// <summary>Reads JSON that is a request's whole body, rather than a file of records.</summary>
public static class StatementJson
{
    /// <summary>Null when there are <paramref name="errors"/>.</summary>
    public static Statement? Read(
        ReadOnlySpan<byte> utf8,
        IReadOnlySet<string> ratingKeys,
        out IReadOnlyList<FieldError> errors
    )
    {
        var statement = StatementParser.Read(utf8, ratingKeys, out var draft);
        errors = draft.Errors;
        return statement;
    }

    /// <summary>Windows tools write JSON with a byte-order mark, in UTF-16, or in the system's code page.</summary>
    public static ReadOnlySpan<byte> AsUtf8(ReadOnlySpan<byte> json) =>
        TextEncoding.Marked(json) is null && Utf8.IsValid(json)
            ? json
            : Encoding.UTF8.GetBytes(TextEncoding.Decode(json));
}
