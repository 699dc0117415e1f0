using ScoringService.Core.Text;

namespace ScoringService.Filings.Values;

public static class EnterpriseName
{
    private const int Longest = 500;

    /// <summary>Null when a name can be stored and exported as it is.</summary>
    public static Message? Fault(string name)
    {
        if (name.Length > Longest)
            return new Message("draft.nameTooLong", ("limit", Longest));
        return name.Any(IsControl) ? new Message("draft.nameControlCharacter") : null;
    }

    private static bool IsControl(char letter) => letter is >= '\uFFFE' or (< ' ' and not ('\t' or '\r' or '\n'));
}
