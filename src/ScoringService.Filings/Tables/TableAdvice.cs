using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tables;

/// <summary>A file of the wrong kind is refused with advice to send a filing. A list's sender needs other advice.</summary>
internal static class TableAdvice
{
    public static T Advising<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException fault) when (InPlaceOf(fault.Cause) is { } cause)
        {
            throw new InputException(cause, fault.Refusal);
        }
    }

    private static Message? InPlaceOf(Message cause) =>
        cause.Key switch
        {
            "input.empty" => new Message("notATable.empty"),
            "input.unknownFormat" => new Message("notATable.unknownFormat"),
            "refused.image" => new Message("notATable.image"),
            "refused.word" => new Message("notATable.word"),
            "refused.smida"
            or "refused.xbrl"
            or "signed.packedXml"
            or "signed.encryptedSection"
            or "signed.unknownSection" => new Message("notATable.report"),
            _ => null,
        };
}
