package dev.counterfoil.internal.mask;

import dev.counterfoil.internal.mask.Vocabulary.Reach;
import java.util.List;

/** The names that mean something with no configuration. A test keeps docs/masking.md equal to the hidden ones. */
final class DefaultNames {
    static final List<String> ANYWHERE = terms("password, passwd, passphrase");

    static final List<String> WORD_ENDINGS =
            terms("secret, token, api key, private key, session id, sess id, pwd, cvv, cvc");

    static final List<String> WORDS = terms("""
            pw, psw, pswd, passw, passcode, db pass, user pass, new pass, old pass, current pass, confirm pass,
            login pass, txt pass, admin pass, root pass, smtp pass, security answer, seed phrase, recovery phrase,
            mnemonic, credential, authorization, authorisation, basic auth, bearer, jwt, csrf, xsrf,
            client assertion, code verifier, saml response, secret key, access key, auth key, priv key, signing key,
            encryption key, master key, account key, subscription key, session key, app key, application key,
            client key, shared key, transaction key, functions key, recovery key, signature, hmac, otp, totp,
            one time code, otp code, oob code, auth code, access code, activation code, confirmation code,
            device code, mfa code, 2fa code, two factor code, sms code, verification code, reset code,
            recovery code, backup code, card number, card num, card no, card pan, credit card number,
            primary account number, cc number, cc num, card code, security code, card verification, pin, pin code,
            ssn, social security, national id, national identity, national insurance, tax id, passport number,
            passport no""");

    static final List<String> WHOLE_NAMES = terms("""
            pass, auth, x auth, authentication, x authentication, assertion, cookie, cookies, set cookie, x session,
            sid, connect sid, sig, pan, credit card""");

    static final List<String> EXEMPT = terms("access control allow credentials");

    private DefaultNames() {}

    static Vocabulary vocabulary() {
        return new Vocabulary()
                .add(Reach.ANYWHERE, Names.HIDDEN, ANYWHERE)
                .add(Reach.WORD_ENDING, Names.HIDDEN, WORD_ENDINGS)
                .add(Reach.WORDS, Names.HIDDEN, WORDS)
                .add(Reach.WHOLE_NAME, Names.HIDDEN, WHOLE_NAMES)
                .add(Reach.LAST_WORDS, Names.HEADER, terms("authorization, cookie"))
                .add(Reach.WHOLE_NAME, Names.CODE, terms("code"))
                .add(Reach.WHOLE_NAME, Names.GRANT, terms("grant type, redirect uri"))
                .add(Reach.LAST_WORDS, Names.VALUE, terms("value, val"))
                .add(Reach.WHOLE_NAME, Names.MAIN_LABEL, terms("name, key, path, field"))
                .add(Reach.WHOLE_NAME, Names.LABEL, terms("id, type"))
                .add(
                        Reach.LAST_WORDS,
                        Names.LABEL,
                        terms("name, key, path, field, header, param, parameter, property, attribute, label"));
    }

    private static List<String> terms(String list) {
        return List.of(list.split(",\\s"));
    }
}
