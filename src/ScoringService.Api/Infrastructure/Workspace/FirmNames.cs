namespace ScoringService.Api.Infrastructure.Workspace;

internal static class FirmNames
{
    public static string NameIn(this Enterprise firm, Language language) => Of(firm.Name, firm.Edrpou, language);

    public static string Of(string? name, string edrpou, Language language) =>
        name ?? language.Say("borrower.unnamed", ("code", edrpou));
}
