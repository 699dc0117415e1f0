using System.Text.Json;

namespace ScoringService.Filings.Json;

/// <summary>
/// A line of the service's own export: a stored evaluation with its statement inside, or a withdrawal.
/// </summary>
internal static class ExportedLine
{
    public static bool IsWithdrawal(ReadOnlySpan<byte> json) => json.StartsWith("{\"withdrawn\":true,"u8);

    /// <summary>Empty for any other JSON. The date of filing, if it has one, comes as its raw JSON.</summary>
    public static ReadOnlySpan<byte> StatementIn(ReadOnlySpan<byte> json, out ReadOnlySpan<byte> filedOn)
    {
        filedOn = [];
        if (json.IndexOf("\"revision\""u8) < 0)
            return [];
        ReadOnlySpan<byte> statement = [];
        try
        {
            var reader = new Utf8JsonReader(json);
            reader.Read();
            while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
            {
                var isStatement = reader.ValueTextEquals("statement"u8);
                var isDate = reader.ValueTextEquals("filedOn"u8);
                reader.Read();
                var start = (int)reader.TokenStartIndex;
                reader.Skip();
                if (isStatement)
                    statement = json[start..(int)reader.BytesConsumed];
                else if (isDate && reader.TokenType != JsonTokenType.Null)
                    filedOn = json[start..(int)reader.BytesConsumed];
            }
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            // The statement's parser finds the same fault, and says where it is.
        }

        return statement;
    }
}
