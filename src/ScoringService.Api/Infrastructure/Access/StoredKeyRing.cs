using System.Security.Cryptography.X509Certificates;
using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection.Repositories;
using ScoringService.Storage;

namespace ScoringService.Api.Infrastructure.Access;

/// <summary>Gives the framework its data-protection keys from the database. It asks about once a day.</summary>
internal sealed class StoredKeyRing(ProtectionKeyStore store, X509Certificate2? certificate) : IXmlRepository
{
    private static readonly XName SealedBy = XName.Get("X509Certificate", "http://www.w3.org/2000/09/xmldsig#");

    private readonly string? _certificate = certificate is null ? null : Convert.ToBase64String(certificate.RawData);

    public IReadOnlyCollection<XElement> GetAllElements() =>
        [.. store.ReadAll().Where(IsUsable).Select(XElement.Parse)];

    /// <summary>A page that is being rendered may ask, and waiting on its own context would never end.</summary>
    public void StoreElement(XElement element, string friendlyName) =>
        Task.Run(() => store.AddAsync(element.ToString(SaveOptions.DisableFormatting), IsUsable))
            .GetAwaiter()
            .GetResult();

    /// <summary>Once a certificate is set, a key that lies in the clear must open no session.</summary>
    private bool IsUsable(string xml) =>
        XElement.Parse(xml).Descendants(SealedBy).FirstOrDefault()?.Value == _certificate;
}
