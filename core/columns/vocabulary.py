"""The words of headers. Each line is one idea, then the other ways to write it, without accents."""

_IDEAS = """
number no num nbr nr nmbr numb numero nos
id identifier ident identifiant uid guid uuid key
reference ref
code cd
call calls appel cfs
incident inc incid incidente intervention interv inci
event evt evnt evenement
case dossier
card carte
run trip mission
report rpt reported rapport signale signalement
record rec
row object oid fid index seq sequence
master
cad rao
psap
date dt dte dat fecha
time tm tme tim heure hr hre hora horaire
datetime dttm dtm dtg timestamp stamp ts dtime horodatage horodate
day jour dd
month mois mon mth
year yr annee an yyyy
hour hours heures hrs
duration dur duree elapsed interval delay delai lag temps span length
second sec secs seconds secondes
minute min mins minutes
total tot sum avg average mean median
count cnt qty quantity nombre nb
received receive recv recvd rcvd rcv recd receipt request requested demande reception recu recue
created create creation crt cree creee
opened open ouverture ouvert
entered entry enter saisie
started start begin began debut initiated init
ended end fin finish finished stop
answered answer pickup decroche ring
alarm alm alarme alerte alert
queue queued
occurred occurrence occur occ
offense offence
dispatch dispatched disp dsp dispatching dispat dptch repartition affectation affecte
assigned assign assignment asgn asgnd toned tone paged mobilised mobilized mobilisation
notified notify notification avise
route enroute enrt enr responding mobile
response resp rsp reponse responded respond
arrived arrive arrival arriving arr arv arvd arriv arrivee
scene onscene lieux onsite os scn
patient pt pat
contact
left leave leaving depart departed departure dep
transport transporting transported trans xport
hospital hosp hopital hospitalier ch facility
destination dest
triage
transfer
care
stretcher civiere
free freed liberee liberation libere
available avail disponible disponibilite dispo
cleared clear clr clearing clearance released release
closed close closing fermeture ferme cloture completed complete completion
cancelled cancel canceled annule annulation
staged staging
controlled control contained
updated update modified edited maj exported export loaded load upload refresh
service svc serv
back return returned retour remise
post quarters poste home
station stn caserne
unit unite apparatus appar vehicle veh vehicule resource ressource appliance rig callsign
ambulance amb medic
sign indicatif
first 1st premier premiere earliest primary prim initial initiale original orig
last final finale latest dernier current
taker calltaker taking taken preneur prise pris
dispatcher repartiteur repartitrice rmu
telecommunicator prepose preposee
operator oper opr operateur operatrice agent
user utilisateur usager
performed
emd
shift quart platoon peloton equipe
type typ tipo kind genre
nature
complaint plainte motif
chief principal principale
problem prob probleme
reason raison
description desc descr descrip descript libelle title summary
text txt label display
category cat categorie class classification group groupe grp
sub subtype
determinant det
mpds ampds proqa
protocol protocole
priority pri prio prty priorite prioridad urgency urgence
severity acuity gravite
level lvl niveau
address addr adr add adresse
street st rue
block blk
location loc lieu emplacement localisation
intersection cross
callback rappel
phone tel telephone ph
caller appelant
name nom nm
prenom forename given
surname family famille
full complet
email mail courriel
disposition dispos outcome result resultat
status statut
narrative note notes comment comments remark remarks commentaire
zip postal postcode
city town ville municipality township county borough district beat zone area sector
latitude lat longitude lon lng long coordinate coord geo point
agency dept department fdid jurisdiction agence
mutual aid
source method origin
flag indicator ind
exposure
birth dob naissance
week weekday dow semaine quarter
utc gmt zulu
local locale
ems medical med
fire feu incendie
police
employee emp employe staff matricule badge personnel
login username logon
role job fonction position
license licence lic permis
certificate cert certification certified certificat certifie
expires expire expiry expiration exp echeance
since depuis
edq
reviewer evaluateur evaluatrice reviseur auditor evaluator
review reviewed evaluation evalue revision audit audited
score pointage
compliance conformite
question questions
instruction instructions directive directives consigne consignes
"""

IDEA_OF = {word: line.split()[0] for line in _IDEAS.strip().splitlines() for word in line.split()}

# They say nothing, in either language.
FILLERS = frozenset(
    (
        *("of", "the", "for", "and", "at", "on", "was", "when", "where"),
        *("de", "du", "des", "d", "l", "la", "le", "les", "a", "au", "aux", "et", "sur", "en"),
    )
)
# They do say something, and also turn up inside words that are run together.
LINKS = frozenset(("in", "to", "by", "from", "par", "is"))
