using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection.Repositories;
using ScoringService.Storage;

namespace ScoringService.Api.Infrastructure.Access;

/// <summary>Gives the framework its data-protection keys from the database. It asks about once a day.</summary>
internal sealed class StoredKeyRing(ProtectionKeyStore store) : IXmlRepository
{
    public IReadOnlyCollection<XElement> GetAllElements() => store.ReadAll().ConvertAll(XElement.Parse);

    /// <summary>A page that is being rendered may ask, and waiting on its own context would never end.</summary>
    public void StoreElement(XElement element, string friendlyName) =>
        Task.Run(() => store.AddAsync(element.ToString(SaveOptions.DisableFormatting))).GetAwaiter().GetResult();
}
