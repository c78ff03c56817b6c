# Fictional calls that follow no licensed protocol. The dispatcher opens, and then they take turns.
# None speaks an address or a number, so each fits any call with its complaint.
opening: Nine one one. Do you need help where you are now, and can I call you back on this line?
closing: An ambulance is on its way.
complaints:
  Falls:
    - Yes to both. My father slipped in the kitchen and cannot get up.
    - Can he talk to you, and is he breathing as usual?
    - Yes. He says his hip hurts.
    - Leave him where he is, and keep him warm.
  Sick person:
    - Yes to both. My sister has had a fever for two days and is very weak.
    - Can she talk to you, and is she breathing as usual?
    - Yes, but she keeps nothing down.
    - Let her rest, and gather her medicines.
  Breathing problems:
    - Yes to both. My husband cannot catch his breath.
    - Can he say a whole sentence?
    - Only a few words. He has asthma.
    - Help him sit up, and bring him his inhaler.
  Chest pain:
    - Yes to both. My wife has a heavy feeling in her chest.
    - When did it start, and can she talk to you?
    - Twenty minutes ago. She is talking, and sweating a lot.
    - Have her sit still, and stay beside her.
  Unconscious and fainting:
    - Yes to both. My friend just passed out.
    - Watch her chest. Is it rising and falling?
    - Yes. She is starting to come round.
    - Keep her lying down, and keep watching.
  Vehicle injuries:
    - Yes to both. A car has hit the pole outside.
    - How many people are hurt, and can they get out?
    - Just the driver. He is talking and holding his neck.
    - Ask him to keep still, and stay out of the road.
  Psychiatric and behavioral:
    - Yes to both. My brother has not slept for days and is very frightened.
    - Has he hurt anyone, and do you feel safe?
    - Nobody is hurt. I am safe.
    - Speak calmly, and give him room.
  Abdominal pain:
    - Yes to both. My mother has a bad pain in her stomach.
    - How long has she had it, and can she talk to you?
    - Since dinner. She is talking.
    - Let her lie however is easiest, with no food or drink.
  Seizure:
    - Yes to both. My son just had a seizure.
    - Has the shaking stopped, and is he breathing?
    - It stopped. He is breathing, but sleepy.
    - Roll him on his side, and stay with him.
  Stroke:
    - Yes to both. My aunt's face is drooping and her words are slurred.
    - When did you last see her well?
    - Half an hour ago.
    - Write that time down, and give her nothing to swallow.
  Poisoning and overdose:
    - Yes to both. My roommate took too many of his pills.
    - Can you wake him, and is he breathing?
    - He is breathing, but very drowsy.
    - Lay him on his side, and keep the bottle for the crew.
  Bleeding:
    - Yes to both. My neighbor cut his arm on a window.
    - Can he talk to you, and is it still bleeding?
    - He is talking. It is bleeding a lot.
    - Press hard on it with a towel, and do not let go.
  Diabetic problems:
    - Yes to both. My wife has diabetes, and she is shaky and confused.
    - Can she sit up and swallow?
    - Yes, I think so.
    - Offer her some juice, but only while she is fully awake.
  Cardiac arrest:
    - Yes to both. My husband collapsed, and he is not breathing.
    - Lay him on his back. Push hard and fast on the middle of his chest.
    - I am doing it.
    - Good. Do not stop until the crew takes over.
