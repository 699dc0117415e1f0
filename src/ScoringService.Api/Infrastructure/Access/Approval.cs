namespace ScoringService.Api.Infrastructure.Access;

/// <summary>
/// The right to decide on what others propose. Routes, tokens and sessions carry it as they do a scope, but the released
/// enum cannot gain a value, so a key has it as `mayApprove`.
/// </summary>
internal static class Approval
{
    public const Scope Scope = (Scope)16;

    private const string Name = "approve";

    /// <summary>The scopes, and this right.</summary>
    public static IReadOnlyList<Scope> AllRights { get; } = [.. Enum.GetValues<Scope>(), Scope];

    public static string NameOf(Scope right) => right == Scope ? Name : right.CamelCase();

    public static Scope? Parse(string name) =>
        name.Equals(Name, StringComparison.OrdinalIgnoreCase) ? Scope : Wording.ParseName<Scope>(name);
}
