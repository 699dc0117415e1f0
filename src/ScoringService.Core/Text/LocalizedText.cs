namespace ScoringService.Core.Text;

/// <summary>One text in both languages.</summary>
/// <param name="En">English.</param>
/// <param name="Uk">Ukrainian. English stands in when it is absent.</param>
public sealed record LocalizedText(string En, string? Uk = null)
{
    public string In(Language language) => language == Language.Uk ? Uk ?? En : En;
}
