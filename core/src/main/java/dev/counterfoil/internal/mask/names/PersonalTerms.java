package dev.counterfoil.internal.mask.names;

import static dev.counterfoil.internal.mask.names.DefaultTerms.terms;
import static dev.counterfoil.internal.mask.names.Meaning.HARMLESS;
import static dev.counterfoil.internal.mask.names.Meaning.PERSONAL;
import static dev.counterfoil.internal.mask.names.TermTrie.Reach.WHOLE_NAME;
import static dev.counterfoil.internal.mask.names.TermTrie.Reach.WORDS;

import dev.counterfoil.internal.mask.names.TermTrie.Term;
import java.util.List;

/** The words that name each kind of personal data. They count only if the user chose that kind. */
final class PersonalTerms {

    private PersonalTerms() {}

    static List<Term> of(PersonalData kind) {
        List<List<Term>> groups = switch (kind) {
            case EMAIL -> List.of(terms(PERSONAL, WORDS, """
                    email, email address, mail address, courriel, correo, correo electrónico, почта, 邮箱, メールアドレス, 이메일"""), terms(PERSONAL, WHOLE_NAME, "mail"));
            case PHONE -> List.of(terms(PERSONAL, WORDS, """
                    phone, telephone, tel, cellphone, mobile number, mobile no, msisdn, fax, phne nb, mob nb, telefon,
                    telefonnummer, teléfono, telefone, celular, телефон, 电话, 手机号, 電話番号, 전화번호"""), terms(PERSONAL, WHOLE_NAME, "mobile, cell"));
            case IBAN -> List.of(terms(PERSONAL, WORDS, "iban"));
            case BIRTH_DATE -> List.of(terms(PERSONAL, WORDS, """
                    dob, date of birth, birth date, birthday, birth dt, born, born on, geburtsdatum, geburtstag,
                    date de naissance, date naissance, fecha de nacimiento, fecha nacimiento, data de nascimento,
                    data nascimento, data di nascita, geboortedatum, data urodzenia, дата рождения, 出生日期, 生日, 生年月日,
                    생년월일"""));
            case POSTAL_ADDRESS ->
                List.of(
                        terms(PERSONAL, WORDS, """
                    address, addr, address line, street, street name, house number, postal code, postcode, zip code,
                    pstl adr, adr line, adresse, anschrift, straße, strasse, plz, dirección, endereço, indirizzo,
                    adres, адрес, 地址, 住所, 주소"""),
                        terms(PERSONAL, WHOLE_NAME, "zip"),
                        // Other addresses, which go by their own kind.
                        terms(HARMLESS, WORDS, """
                    ip address, ipv4 address, ipv6 address, mac address, email address, mail address, remote address,
                    local address, client address, server address, host address, network address, web address,
                    wallet address, contract address, bind address, listen address, proxy address, ip addr,
                    remote addr, ip 地址"""));
            case IP_ADDRESS -> List.of(); // Known by its shape under any name.
        };
        return groups.stream().flatMap(List::stream).toList();
    }
}
