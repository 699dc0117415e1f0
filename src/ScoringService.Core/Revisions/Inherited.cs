namespace ScoringService.Core.Revisions;

/// <summary>What a statement did not give, and took from storage. These numbers are stored.</summary>
[Flags]
internal enum Inherited : short
{
    Nothing = 0,
    Opening = 1,
    Kved = 2,
}
