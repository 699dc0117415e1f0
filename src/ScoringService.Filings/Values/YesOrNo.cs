namespace ScoringService.Filings.Values;

/// <summary>A truth value as programs, people and spreadsheets in either language write it.</summary>
internal static class YesOrNo
{
    /// <summary>Null for any other text.</summary>
    public static bool? Read(string? text) =>
        text?.ToUpperInvariant() switch
        {
            "TRUE" or "YES" or "1" or "ТАК" or "ІСТИНА" or "ИСТИНА" => true,
            "FALSE" or "NO" or "0" or "НІ" or "ХИБНІСТЬ" or "ЛОЖЬ" => false,
            _ => null,
        };
}
