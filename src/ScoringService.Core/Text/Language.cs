namespace ScoringService.Core.Text;

/// <summary>The language of the prose.</summary>
public enum Language
{
    En,
    Uk,
}
