namespace ScoringService.Storage.Records;

/// <summary>Someone whom a provider vouches for.</summary>
/// <param name="Id">The issuer with `oid`, or else `sub`. It is the same in every application that they use.</param>
/// <param name="Name">What the provider calls them, if it says.</param>
/// <param name="NamedAt">When it said so.</param>
public sealed record Person(string Id, string? Name, DateTime NamedAt);
